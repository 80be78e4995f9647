VERSION 1.0 CLASS
Attribute VB_Name = "ImageCombo"
Attribute VB_Base = "VB.ActiveXControl"

Public Indentation As Integer
Public Locked As Boolean
Public SelLength As Long
Public SelStart As Long
Public SelText As String

Public Event Change()
Public Event Click()
Public Event Dropdown()

Public Property Get Text() As String
Attribute Text.VB_UserMemId = 0
End Property

Public Property Let Text(ByVal NewValue As String)
End Property

Public Property Get ComboItems() As ComboItems
Attribute ComboItems.VB_NeverNothing = True
End Property

Public Property Get ImageList() As ImageList
End Property

Public Property Let ImageList(ByVal NewValue As ImageList)
End Property

Public Property Set ImageList(ByVal NewValue As ImageList)
End Property

Public Property Get SelectedItem() As ComboItem
End Property

Public Property Let SelectedItem(ByVal NewValue As ComboItem)
End Property

Public Property Set SelectedItem(ByVal NewValue As ComboItem)
End Property

Public Function GetFirstVisible() As ComboItem
End Function
