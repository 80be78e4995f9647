VERSION 1.0 CLASS
Attribute VB_Name = "FlatScrollBar"
Attribute VB_Base = "VB.ActiveXControl"

Public LargeChange As Integer
Public Max As Integer
Public Min As Integer
Public SmallChange As Integer

Public Event Change()
Public Event Scroll()

Public Property Get Value() As Integer
Attribute Value.VB_UserMemId = 0
End Property

Public Property Let Value(ByVal NewValue As Integer)
End Property

Public Property Get Orientation() As Long
End Property
