VERSION 1.0 CLASS
Attribute VB_Name = "Node"
Attribute VB_RuntimeName = "TreeNode"

Public BackColor As Long
Public Bold As Boolean
Public Checked As Boolean
Public Expanded As Boolean
Public ExpandedImage As Variant
Public ForeColor As Long
Public Image As Variant
Public Key As String
Public Selected As Boolean
Public SelectedImage As Variant
Public Sorted As Boolean
Public Tag As Variant
Public ToolTipText As String

Public Property Get Index() As Long
End Property

Public Property Get Text() As String
Attribute Text.VB_UserMemId = 0
End Property

Public Property Let Text(ByVal NewValue As String)
End Property

Public Property Get Parent() As Node
End Property

Public Property Set Parent(ByVal Value As Node)
End Property

Public Property Get Child() As Node
End Property

Public Property Get FirstSibling() As Node
End Property

Public Property Get LastSibling() As Node
End Property

Public Property Get Next() As Node
End Property

Public Property Get Previous() As Node
End Property

Public Property Get Root() As Node
End Property

Public Property Get Children() As Integer
End Property

Public Property Get FullPath() As String
End Property

Public Function EnsureVisible() As Boolean
End Function
