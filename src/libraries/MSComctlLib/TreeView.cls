VERSION 1.0 CLASS
Attribute VB_Name = "TreeView"
Attribute VB_Base = "VB.ActiveXControl"

Public Checkboxes As Boolean
Public FullRowSelect As Boolean
Public HideSelection As Boolean
Public HotTracking As Boolean
Public Indentation As Single
Public LabelEdit As Long
Public LineStyle As Long
Public PathSeparator As String
Public Sorted As Boolean
Public Style As Long

Public Event BeforeLabelEdit(Cancel As Integer)
Public Event AfterLabelEdit(Cancel As Integer, NewString As String)
Public Event Click()
Public Event Collapse(ByVal Node As Node)
Public Event Expand(ByVal Node As Node)
Public Event NodeCheck(ByVal Node As Node)
Public Event NodeClick(ByVal Node As Node)
Public Event DblClick()

Public Sub StartLabelEdit()
End Sub

Public Property Get ImageList() As ImageList
End Property

Public Property Let ImageList(ByVal NewValue As ImageList)
End Property

Public Property Set ImageList(ByVal NewValue As ImageList)
End Property

Public Property Get Nodes() As Nodes
Attribute Nodes.VB_NeverNothing = True
End Property

Public Property Get DropHighlight() As Node
End Property

Public Property Let DropHighlight(ByVal NewValue As Node)
End Property

Public Property Set DropHighlight(ByVal NewValue As Node)
End Property

Public Property Get SelectedItem() As Node
End Property

Public Property Let SelectedItem(ByVal NewValue As Node)
End Property

Public Property Set SelectedItem(ByVal NewValue As Node)
End Property

Public Function HitTest(ByVal X As Single, ByVal Y As Single) As Node
End Function

Public Function GetVisibleCount() As Long
End Function
