VERSION 1.0 CLASS
Attribute VB_Name = "Recordset"
Attribute VB_Aliases = "Recordset2"
Attribute VB_RuntimeName = "DaoRecordset"

Public AbsolutePosition As Long
Public PercentPosition As Single
Public CacheSize As Long
Public Filter As String
Public Sort As String
Public Index As String
Public LockEdits As Boolean

Public Property Get Fields() As Fields
Attribute Fields.VB_NeverNothing = True
Attribute Fields.VB_UserMemId = 0
End Property

Public Property Get Bookmark() As Variant
End Property

Public Property Let Bookmark(ByVal NewValue As Variant)
End Property

Public Property Get Collect(ByVal Item As Variant) As Variant
End Property

Public Property Let Collect(ByVal Item As Variant, ByVal NewValue As Variant)
End Property

Public Property Get BOF() As Boolean
End Property

Public Property Get EOF() As Boolean
End Property

Public Property Get Bookmarkable() As Boolean
End Property

Public Property Get EditMode() As Integer
End Property

Public Property Get LastModified() As Variant
End Property

Public Property Get Name() As String
End Property

Public Property Get NoMatch() As Boolean
End Property

Public Property Get RecordCount() As Long
End Property

Public Property Get Restartable() As Boolean
End Property

Public Property Get Transactions() As Boolean
End Property

Public Property Get [Type]() As Integer
End Property

Public Property Get Updatable() As Boolean
End Property

Public Property Get DateCreated() As Variant
End Property

Public Property Get LastUpdated() As Variant
End Property

Public Property Get ValidationRule() As String
End Property

Public Property Get ValidationText() As String
End Property

Public Property Get Properties() As Object
End Property

Public Sub MoveFirst()
End Sub

Public Sub MoveLast(Optional ByVal Options As Long = 0)
End Sub

Public Sub MoveNext()
End Sub

Public Sub MovePrevious()
End Sub

Public Sub Move(ByVal Rows As Long, Optional ByVal StartBookmark As Variant)
End Sub

Public Sub FindFirst(ByVal Criteria As String)
End Sub

Public Sub FindLast(ByVal Criteria As String)
End Sub

Public Sub FindNext(ByVal Criteria As String)
End Sub

Public Sub FindPrevious(ByVal Criteria As String)
End Sub

Public Sub [Seek](ByVal Comparison As String, ParamArray Keys() As Variant)
End Sub

Public Sub AddNew()
End Sub

Public Sub Edit()
End Sub

Public Sub Update(Optional ByVal UpdateType As Long = 1, Optional ByVal Force As Boolean = False)
End Sub

Public Sub CancelUpdate(Optional ByVal UpdateType As Long = 1)
End Sub

Public Sub Delete()
End Sub

Public Sub Requery()
End Sub

Public Function Clone() As Recordset
End Function

Public Function OpenRecordset(Optional ByVal [Type] As Variant, Optional ByVal Options As Variant) As Recordset
Attribute OpenRecordset.VB_NeverNothing = True
End Function

Public Function GetRows(Optional ByVal NumRows As Variant) As Variant
End Function

Public Sub FillCache(Optional ByVal Rows As Variant, Optional ByVal StartBookmark As Variant)
End Sub

Public Sub [Close]()
End Sub

Public Function CopyQueryDef() As QueryDef
End Function

Public Function NextRecordset() As Boolean
End Function
