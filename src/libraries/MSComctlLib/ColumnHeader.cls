VERSION 1.0 CLASS
Attribute VB_Name = "ColumnHeader"

Public Alignment As Long
Public Icon As Variant
Public Key As String
Public Position As Integer
Public Tag As Variant
Public ToolTipText As String
Public Width As Single

Public Property Get Index() As Long
End Property

Public Property Get Text() As String
Attribute Text.VB_UserMemId = 0
End Property

Public Property Let Text(ByVal NewValue As String)
End Property

Public Property Get SubItemIndex() As Integer
End Property

Public Property Get Left() As Single
End Property
