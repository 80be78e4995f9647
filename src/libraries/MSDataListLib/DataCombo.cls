VERSION 1.0 CLASS
Attribute VB_Name = "DataCombo"
Attribute VB_Base = "VB.ActiveXControl"

Public BoundColumn As String
Public BoundText As String
Public DataChanged As Boolean
Public DataField As String
Public DataFormat As StdDataFormat
Public DataMember As String
Public DataSource As Object
Public ListField As String
Public Locked As Boolean
Public MatchEntry As Long
Public RowMember As String
Public RowSource As Object
Public SelLength As Long
Public SelStart As Long
Public SelText As String

Public Event Change()
Public Event Click(ByVal Area As Integer)
Public Event DblClick(ByVal Area As Integer)

Public Property Get Text() As String
Attribute Text.VB_UserMemId = 0
End Property

Public Property Let Text(ByVal NewValue As String)
End Property

Public Property Get MatchedWithList() As Boolean
End Property

Public Property Get SelectedItem() As Variant
End Property

Public Sub ReFill()
End Sub

Public Property Get Style() As Long
End Property
