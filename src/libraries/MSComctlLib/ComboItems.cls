VERSION 1.0 CLASS
Attribute VB_Name = "ComboItems"

Public Property Get Item(ByVal Index As Variant) As ComboItem
Attribute Item.VB_NeverNothing = True
Attribute Item.VB_UserMemId = 0
End Property

Public Property Get Count() As Long
End Property

Public Sub Remove(ByVal Index As Variant)
End Sub

Public Function [_NewEnum]() As Object
Attribute [_NewEnum].VB_UserMemId = -4
End Function

Public Sub Clear()
End Sub

Public Function Add( _
    Optional ByVal Index As Variant, _
    Optional ByVal Key As Variant, _
    Optional ByVal Text As Variant, _
    Optional ByVal Image As Variant, _
    Optional ByVal SelImage As Variant, _
    Optional ByVal Indentation As Variant) As ComboItem
Attribute Add.VB_NeverNothing = True
End Function
