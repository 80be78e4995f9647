VERSION 1.0 CLASS
Attribute VB_Name = "ListView"
Attribute VB_Base = "VB.ActiveXControl"

Public AllowColumnReorder As Boolean
Public Arrange As Long
Public Checkboxes As Boolean
Public FlatScrollBar As Boolean
Public FullRowSelect As Boolean
Public GridLines As Boolean
Public HideColumnHeaders As Boolean
Public HideSelection As Boolean
Public HotTracking As Boolean
Public LabelEdit As Long
Public MultiSelect As Boolean
Public SortKey As Integer
Public SortOrder As Long
Public Sorted As Boolean
Public View As Long

Public Event BeforeLabelEdit(Cancel As Integer)
Public Event AfterLabelEdit(Cancel As Integer, NewString As String)
Public Event Click()
Public Event ColumnClick(ByVal ColumnHeader As ColumnHeader)
Public Event ItemCheck(ByVal Item As ListItem)
Public Event ItemClick(ByVal Item As ListItem)
Public Event DblClick()

Public Sub StartLabelEdit()
End Sub

Public Property Get Icons() As ImageList
End Property

Public Property Let Icons(ByVal NewValue As ImageList)
End Property

Public Property Set Icons(ByVal NewValue As ImageList)
End Property

Public Property Get SmallIcons() As ImageList
End Property

Public Property Let SmallIcons(ByVal NewValue As ImageList)
End Property

Public Property Set SmallIcons(ByVal NewValue As ImageList)
End Property

Public Property Get ColumnHeaders() As ColumnHeaders
Attribute ColumnHeaders.VB_NeverNothing = True
End Property

Public Property Get ListItems() As ListItems
Attribute ListItems.VB_NeverNothing = True
End Property

Public Property Get SelectedItem() As ListItem
End Property

Public Property Let SelectedItem(ByVal NewValue As ListItem)
End Property

Public Property Set SelectedItem(ByVal NewValue As ListItem)
End Property

Public Function FindItem( _
    ByVal Text As String, _
    Optional ByVal Where As Variant, _
    Optional ByVal Index As Variant, _
    Optional ByVal Partial As Variant) As ListItem
End Function

Public Function HitTest(ByVal X As Single, ByVal Y As Single) As ListItem
End Function

Public Property Get ColumnHeaderIcons() As ImageList
End Property

Public Property Let ColumnHeaderIcons(ByVal NewValue As ImageList)
End Property

Public Property Set ColumnHeaderIcons(ByVal NewValue As ImageList)
End Property

Public Function GetFirstVisible() As ListItem
End Function
