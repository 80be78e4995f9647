VERSION 1.0 CLASS
Attribute VB_Name = "ControlArray"

Public Property Get Item(ByVal Index As Integer) As Control
Attribute Item.VB_NeverNothing = True
Attribute Item.VB_UserMemId = 0
End Property

Public Property Get Count() As Integer
End Property

Public Property Get LBound() As Integer
End Property

Public Property Get UBound() As Integer
End Property

Public Function [_NewEnum]() As Object
Attribute [_NewEnum].VB_UserMemId = -4
End Function
