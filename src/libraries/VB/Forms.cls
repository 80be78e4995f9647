VERSION 1.0 CLASS
Attribute VB_Name = "Forms"
Attribute VB_RuntimeName = "FormCollection"

Public Property Get Item(ByVal Index As Long) As Form
Attribute Item.VB_NeverNothing = True
Attribute Item.VB_UserMemId = 0
End Property

Public Property Get Count() As Long
End Property

Public Function Add(ByVal Name As String) As Form
Attribute Add.VB_NeverNothing = True
End Function

Public Function [_NewEnum]() As Object
Attribute [_NewEnum].VB_UserMemId = -4
End Function
