VERSION 1.0 CLASS
Attribute VB_Name = "Columns"
Attribute VB_RuntimeName = "DataGridColumns"

Public Property Get Item(ByVal Index As Variant) As Column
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

Public Function Add(ByVal ColIndex As Integer) As Column
Attribute Add.VB_NeverNothing = True
End Function
