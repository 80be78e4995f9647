VERSION 1.0 CLASS
Attribute VB_Name = "Button"
Attribute VB_RuntimeName = "ToolbarButton"

Public Description As String
Public Enabled As Boolean
Public Image As Variant
Public Key As String
Public Style As Long
Public Tag As Variant
Public ToolTipText As String
Public Value As Long
Public Visible As Boolean
Public Width As Single

Public Property Get Index() As Long
End Property

Public Property Get Caption() As String
Attribute Caption.VB_UserMemId = 0
End Property

Public Property Let Caption(ByVal NewValue As String)
End Property

Public Property Get ButtonMenus() As ButtonMenus
Attribute ButtonMenus.VB_NeverNothing = True
End Property

Public Property Get Left() As Single
End Property

Public Property Get Top() As Single
End Property

Public Property Get Height() As Single
End Property
