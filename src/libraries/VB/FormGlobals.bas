Attribute VB_Name = "FormGlobals"

Public Property Get Clipboard() As Clipboard
End Property

Public Property Get Forms() As Forms
Attribute Forms.VB_NeverNothing = True
End Property

Public Property Get Licenses() As Licenses
Attribute Licenses.VB_NeverNothing = True
End Property

Public Property Get Printer() As Printer
End Property

Public Property Set Printer(ByVal Value As Printer)
End Property

Public Property Get Printers() As Printers
Attribute Printers.VB_NeverNothing = True
End Property

Public Property Get Screen() As Screen
End Property

Public Sub Load(ByVal Target As Object)
End Sub

Public Sub Unload(ByVal Target As Object)
End Sub

Public Function LoadResData(ByVal Id As Variant, ByVal ResType As Variant) As Variant
End Function

Public Function LoadResPicture(ByVal Id As Variant, ByVal ResType As Integer) As StdPicture
End Function

Public Function LoadResString(ByVal Id As Long) As String
End Function
