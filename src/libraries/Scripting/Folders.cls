VERSION 1.0 CLASS
Attribute VB_Name = "Folders"

Public Property Get Item(ByVal Key As Variant) As Folder
Attribute Item.VB_NeverNothing = True
Attribute Item.VB_UserMemId = 0
End Property

Public Property Get Count() As Long
End Property

Public Function Add(ByVal Name As String) As Folder
Attribute Add.VB_NeverNothing = True
End Function

Public Function [_NewEnum]() As Object
Attribute [_NewEnum].VB_UserMemId = -4
End Function
