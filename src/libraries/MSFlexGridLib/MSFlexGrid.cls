VERSION 1.0 CLASS
Attribute VB_Name = "MSFlexGrid"
Attribute VB_Base = "VB.ActiveXControl"

Public AllowBigSelection As Boolean
Public AllowUserResizing As Long
Public BackColorBkg As Long
Public BackColorFixed As Long
Public BackColorSel As Long
Public CellAlignment As Integer
Public CellBackColor As Long
Public CellFontBold As Boolean
Public CellFontItalic As Boolean
Public CellFontName As String
Public CellFontSize As Single
Public CellFontUnderline As Boolean
Public CellForeColor As Long
Public CellPictureAlignment As Long
Public Clip As String
Public Col As Long
Public ColSel As Long
Public Cols As Long
Public DataMember As String
Public DataSource As Object
Public FillStyle As Long
Public FixedCols As Long
Public FixedRows As Long
Public FocusRect As Long
Public ForeColorFixed As Long
Public ForeColorSel As Long
Public FormatString As String
Public GridColor As Long
Public GridColorFixed As Long
Public GridLines As Long
Public GridLinesFixed As Long
Public HighLight As Long
Public LeftCol As Long
Public MergeCells As Long
Public Redraw As Boolean
Public Row As Long
Public RowHeightMin As Long
Public RowSel As Long
Public Rows As Long
Public ScrollBars As Long
Public ScrollTrack As Boolean
Public SelectionMode As Long
Public TextStyle As Long
Public TopRow As Long
Public WordWrap As Boolean

Public Event Click()
Public Event EnterCell()
Public Event LeaveCell()
Public Event RowColChange()
Public Event SelChange()
Public Event Scroll()
Public Event Compare(ByVal Row1 As Long, ByVal Row2 As Long, Cmp As Integer)
Public Event DblClick()

Public Property Get CellPicture() As StdPicture
End Property

Public Property Let CellPicture(ByVal NewValue As StdPicture)
End Property

Public Property Set CellPicture(ByVal NewValue As StdPicture)
End Property

Public Property Get Text() As String
Attribute Text.VB_UserMemId = 0
End Property

Public Property Let Text(ByVal NewValue As String)
End Property

Public Property Let Sort(ByVal NewValue As Integer)
End Property

Public Property Get MouseRow() As Long
End Property

Public Property Get MouseCol() As Long
End Property

Public Property Get CellLeft() As Long
End Property

Public Property Get CellTop() As Long
End Property

Public Property Get CellWidth() As Long
End Property

Public Property Get CellHeight() As Long
End Property

Public Property Get ColPos(ByVal Index As Long) As Long
End Property

Public Property Get RowPos(ByVal Index As Long) As Long
End Property

Public Property Get RowIsVisible(ByVal Index As Long) As Boolean
End Property

Public Property Get ColIsVisible(ByVal Index As Long) As Boolean
End Property

Public Property Get ColWidth(ByVal Index As Long) As Long
End Property

Public Property Let ColWidth(ByVal Index As Long, ByVal NewValue As Long)
End Property

Public Property Get RowHeight(ByVal Index As Long) As Long
End Property

Public Property Let RowHeight(ByVal Index As Long, ByVal NewValue As Long)
End Property

Public Property Get ColData(ByVal Index As Long) As Long
End Property

Public Property Let ColData(ByVal Index As Long, ByVal NewValue As Long)
End Property

Public Property Get RowData(ByVal Index As Long) As Long
End Property

Public Property Let RowData(ByVal Index As Long, ByVal NewValue As Long)
End Property

Public Property Get ColAlignment(ByVal Index As Long) As Integer
End Property

Public Property Let ColAlignment(Optional ByVal Index As Long = -1, ByVal NewValue As Integer)
End Property

Public Property Get FixedAlignment(ByVal Index As Long) As Integer
End Property

Public Property Let FixedAlignment(ByVal Index As Long, ByVal NewValue As Integer)
End Property

Public Property Get TextMatrix(ByVal Row As Long, ByVal Col As Long) As String
End Property

Public Property Let TextMatrix(ByVal Row As Long, ByVal Col As Long, ByVal NewValue As String)
End Property

Public Property Get TextArray(ByVal Index As Long) As String
End Property

Public Property Let TextArray(ByVal Index As Long, ByVal NewValue As String)
End Property

Public Sub AddItem(ByVal Item As String, Optional ByVal Index As Variant)
End Sub

Public Sub RemoveItem(ByVal Index As Long)
End Sub

Public Sub Clear()
End Sub

Public Property Get MergeRow(ByVal Index As Long) As Boolean
End Property

Public Property Let MergeRow(ByVal Index As Long, ByVal NewValue As Boolean)
End Property

Public Property Get MergeCol(ByVal Index As Long) As Boolean
End Property

Public Property Let MergeCol(ByVal Index As Long, ByVal NewValue As Boolean)
End Property
