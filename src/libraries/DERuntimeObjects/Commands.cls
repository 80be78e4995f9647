VERSION 1.0 CLASS
Attribute VB_Name = "Commands"
Attribute VB_RuntimeName = "DesignedCommands"

Public Property Get Item(ByVal Index As Variant) As ADODB.Command
Attribute Item.VB_NeverNothing = True
Attribute Item.VB_UserMemId = 0
End Property

Public Property Get Count() As Long
End Property

Public Function [_NewEnum]() As Object
Attribute [_NewEnum].VB_UserMemId = -4
End Function
