VERSION 1.0 CLASS
Attribute VB_Name = "ListItem"

Public Bold As Boolean
Public Checked As Boolean
Public ForeColor As Long
Public Icon As Variant
Public Key As String
Public Selected As Boolean
Public SmallIcon As Variant
Public Tag As Variant
Public ToolTipText As String

Public Property Get Index() As Long
End Property

Public Property Get Text() As String
Attribute Text.VB_UserMemId = 0
End Property

Public Property Let Text(ByVal NewValue As String)
End Property

Public Property Get ListSubItems() As ListSubItems
Attribute ListSubItems.VB_NeverNothing = True
End Property

Public Property Get SubItems(ByVal Index As Integer) As String
End Property

Public Property Let SubItems(ByVal Index As Integer, ByVal NewValue As String)
End Property

Public Function EnsureVisible() As Boolean
End Function

Public Property Get Left() As Single
End Property

Public Property Get Top() As Single
End Property

Public Property Get Width() As Single
End Property

Public Property Get Height() As Single
End Property
