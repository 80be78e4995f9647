Attribute VB_Name = "ErrObject"
Attribute VB_Extensible = True

Public Property Get Number() As Long
Attribute Number.VB_NeverFails = True
Attribute Number.VB_UserMemId = 0
End Property

Public Property Let Number(ByVal Value As Long)
End Property

Public Property Get Description() As String
Attribute Description.VB_NeverFails = True
End Property

Public Property Let Description(ByVal Value As String)
End Property

Public Property Get Source() As String
Attribute Source.VB_NeverFails = True
End Property

Public Property Let Source(ByVal Value As String)
End Property

Public Property Get HelpFile() As String
Attribute HelpFile.VB_NeverFails = True
End Property

Public Property Let HelpFile(ByVal Value As String)
End Property

Public Property Get HelpContext() As Long
Attribute HelpContext.VB_NeverFails = True
End Property

Public Property Let HelpContext(ByVal Value As Long)
End Property

Public Property Get LastDllError() As Long
Attribute LastDllError.VB_NeverFails = True
End Property

Public Sub Raise(ByVal Number As Long, Optional ByVal Source As Variant, Optional ByVal Description As Variant, Optional ByVal HelpFile As Variant, Optional ByVal HelpContext As Variant)
End Sub

Public Sub Clear()
Attribute Clear.VB_NeverFails = True
End Sub
