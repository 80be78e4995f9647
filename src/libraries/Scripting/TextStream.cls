VERSION 1.0 CLASS
Attribute VB_Name = "TextStream"
Attribute VB_Aliases = "ITextStream"

Public Property Get AtEndOfLine() As Boolean
End Property

Public Property Get AtEndOfStream() As Boolean
End Property

Public Property Get Column() As Long
End Property

Public Property Get Line() As Long
End Property

Public Sub Close()
End Sub

Public Function Read(ByVal Characters As Long) As String
End Function

Public Function ReadAll() As String
End Function

Public Function ReadLine() As String
End Function

Public Sub Skip(ByVal Characters As Long)
End Sub

Public Sub SkipLine()
End Sub

Public Sub Write(ByVal Text As String)
End Sub

Public Sub WriteBlankLines(ByVal Lines As Long)
End Sub

Public Sub WriteLine(Optional ByVal Text As String = "")
End Sub
