VERSION 1.0 CLASS
Attribute VB_Name = "Controls"

' Only of a user control's ParentControls.
Public ParentControlsType As Long

Public Property Get Item(ByVal Index As Variant) As Control
Attribute Item.VB_NeverNothing = True
Attribute Item.VB_UserMemId = 0
End Property

Public Property Get Count() As Long
End Property

Public Function Add(ByVal ProgId As String, ByVal Name As String, Optional ByVal Container As Object) As Control
Attribute Add.VB_NeverNothing = True
End Function

Public Sub Remove(ByVal Control As Variant)
End Sub

Public Function [_NewEnum]() As Object
Attribute [_NewEnum].VB_UserMemId = -4
End Function
