VERSION 1.0 CLASS
Attribute VB_Name = "DataObject"

Public Property Get Files() As DataObjectFiles
Attribute Files.VB_NeverNothing = True
End Property

Public Sub Clear()
End Sub

Public Function GetData(ByVal Format As Integer) As Variant
End Function

Public Function GetFormat(ByVal Format As Integer) As Boolean
End Function

Public Sub SetData(Optional ByVal Value As Variant, Optional ByVal Format As Variant)
End Sub
