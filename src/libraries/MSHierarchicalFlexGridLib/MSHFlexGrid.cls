VERSION 1.0 CLASS
Attribute VB_Name = "MSHFlexGrid"
Attribute VB_Base = "MSFlexGridLib.MSFlexGrid"

Public Recordset As Object

Public Property Get ColAlignmentFixed(ByVal Index As Long) As Integer
End Property

Public Property Let ColAlignmentFixed(Optional ByVal Index As Long = -1, ByVal NewValue As Integer)
End Property

Public Sub ClearStructure()
End Sub
