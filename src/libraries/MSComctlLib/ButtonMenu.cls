VERSION 1.0 CLASS
Attribute VB_Name = "ButtonMenu"

Public Enabled As Boolean
Public Key As String
Public Tag As Variant
Public Visible As Boolean

Public Property Get Index() As Long
End Property

Public Property Get Text() As String
Attribute Text.VB_UserMemId = 0
End Property

Public Property Let Text(ByVal NewValue As String)
End Property

Public Property Get Parent() As Button
Attribute Parent.VB_NeverNothing = True
End Property
