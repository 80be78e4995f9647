VERSION 1.0 CLASS
Attribute VB_Name = "Toolbar"
Attribute VB_Base = "VB.ActiveXControl"

Public AllowCustomize As Boolean
Public ButtonHeight As Single
Public ButtonWidth As Single
Public HotImageList As Object
Public ShowTips As Boolean
Public Style As Long
Public TextAlignment As Long
Public Wrappable As Boolean

Public Event Click()
Public Event ButtonClick(ByVal Button As Button)
Public Event ButtonMenuClick(ByVal ButtonMenu As ButtonMenu)
Public Event ButtonDropDown(ByVal Button As Button)
Public Event DblClick()

Public Property Get ImageList() As ImageList
End Property

Public Property Let ImageList(ByVal NewValue As ImageList)
End Property

Public Property Set ImageList(ByVal NewValue As ImageList)
End Property

Public Property Get Buttons() As Buttons
Attribute Buttons.VB_NeverNothing = True
End Property

Public Property Get DisabledImageList() As ImageList
End Property

Public Property Let DisabledImageList(ByVal NewValue As ImageList)
End Property

Public Property Set DisabledImageList(ByVal NewValue As ImageList)
End Property
