VERSION 1.0 CLASS
Attribute VB_Name = "ComboItem"

Public Image As Variant
Public Indentation As Integer
Public Key As String
Public SelImage As Variant
Public Selected As Boolean
Public Tag As Variant

Public Property Get Index() As Long
End Property

Public Property Get Text() As String
Attribute Text.VB_UserMemId = 0
End Property

Public Property Let Text(ByVal NewValue As String)
End Property
