VERSION 1.0 CLASS
Attribute VB_Name = "DataGrid"
Attribute VB_Base = "VB.ActiveXControl"

Public AllowAddNew As Boolean
Public AllowArrows As Boolean
Public AllowDelete As Boolean
Public AllowRowSizing As Boolean
Public AllowUpdate As Boolean
Public Caption As String
Public Col As Integer
Public ColumnHeaders As Boolean
Public DataMember As String
Public DataSource As Object
Public DefColWidth As Single
Public EditActive As Boolean
Public FirstRow As Variant
Public HeadFont As StdFont
Public HeadLines As Single
Public LeftCol As Integer
Public MarqueeStyle As Integer
Public RecordSelectors As Boolean
Public Row As Integer
Public RowHeight As Single
Public ScrollBars As Integer
Public TabAction As Integer

Public Event Click()
Public Event AfterDelete()
Public Event HeadClick(ByVal ColIndex As Integer)
Public Event AfterColUpdate(ByVal ColIndex As Integer)
Public Event AfterColEdit(ByVal ColIndex As Integer)
Public Event RowColChange(ByVal LastRow As Variant, ByVal LastCol As Integer)
Public Event BeforeColUpdate(ByVal ColIndex As Integer, ByVal OldValue As Variant, Cancel As Integer)
Public Event BeforeDelete(Cancel As Integer)
Public Event Error(ByVal DataError As Integer, Response As Integer)
Public Event AfterInsert()
Public Event AfterUpdate()
Public Event Change()
Public Event OnAddNew()
Public Event BeforeInsert(Cancel As Integer)
Public Event BeforeUpdate(Cancel As Integer)
Public Event SelChange(Cancel As Integer)
Public Event Scroll(Cancel As Integer)
Public Event ButtonClick(ByVal ColIndex As Integer)
Public Event ColEdit(ByVal ColIndex As Integer)
Public Event BeforeColEdit(ByVal ColIndex As Integer, ByVal KeyAscii As Integer, Cancel As Integer)
Public Event ColResize(ByVal ColIndex As Integer, Cancel As Integer)
Public Event DblClick()

Public Property Get Text() As String
Attribute Text.VB_UserMemId = 0
End Property

Public Property Let Text(ByVal NewValue As String)
End Property

Public Property Get Columns() As Columns
Attribute Columns.VB_NeverNothing = True
End Property

Public Property Get ApproxCount() As Long
End Property

Public Property Get Bookmark() As Variant
End Property

Public Property Let Bookmark(ByVal NewValue As Variant)
End Property

Public Property Get VisibleRows() As Integer
End Property

Public Sub HoldFields()
End Sub

Public Sub ClearFields()
End Sub

Public Sub ReBind()
End Sub

Public Property Get Splits() As Object
End Property

Public Property Get SelBookmarks() As SelBookmarks
Attribute SelBookmarks.VB_NeverNothing = True
End Property

Public Property Get VisibleCols() As Integer
End Property

Public Sub ClearSelCols()
End Sub

Public Function ColContaining(ByVal X As Single) As Integer
End Function

Public Function GetBookmark(ByVal RowNum As Long) As Variant
End Function

Public Function RowBookmark(ByVal RowNum As Integer) As Variant
End Function

Public Function RowContaining(ByVal Y As Single) As Integer
End Function

Public Function RowTop(ByVal RowNum As Integer) As Single
End Function

Public Sub Scroll(ByVal Cols As Long, ByVal Rows As Long)
End Sub
