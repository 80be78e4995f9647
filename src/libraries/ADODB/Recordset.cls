VERSION 1.0 CLASS
Attribute VB_Name = "Recordset"
Attribute VB_Creatable = True
Attribute VB_ProgId = "ADODB.Recordset"

Public AbsolutePage As PositionEnum
Public AbsolutePosition As PositionEnum
Public CacheSize As Long
Public CursorLocation As CursorLocationEnum
Public CursorType As CursorTypeEnum
Public DataMember As String
Public Index As String
Public LockType As LockTypeEnum
Public MarshalOptions As MarshalOptionsEnum
Public MaxRecords As Long
Public PageSize As Long
Public Sort As String
Public StayInSync As Boolean

Public Event WillMove(ByVal adReason As EventReasonEnum, adStatus As EventStatusEnum, ByVal pRecordset As Recordset)
Public Event MoveComplete( _
    ByVal adReason As EventReasonEnum, _
    ByVal pError As Error, _
    adStatus As EventStatusEnum, _
    ByVal pRecordset As Recordset)
Public Event EndOfRecordset(fMoreData As Boolean, adStatus As EventStatusEnum, ByVal pRecordset As Recordset)
Public Event WillChangeField( _
    ByVal cFields As Long, _
    ByVal Fields As Variant, _
    adStatus As EventStatusEnum, _
    ByVal pRecordset As Recordset)
Public Event FieldChangeComplete( _
    ByVal cFields As Long, _
    ByVal Fields As Variant, _
    ByVal pError As Error, _
    adStatus As EventStatusEnum, _
    ByVal pRecordset As Recordset)
Public Event WillChangeRecord( _
    ByVal adReason As EventReasonEnum, _
    ByVal cRecords As Long, _
    adStatus As EventStatusEnum, _
    ByVal pRecordset As Recordset)
Public Event RecordChangeComplete( _
    ByVal adReason As EventReasonEnum, _
    ByVal cRecords As Long, _
    ByVal pError As Error, _
    adStatus As EventStatusEnum, _
    ByVal pRecordset As Recordset)
Public Event WillChangeRecordset( _
    ByVal adReason As EventReasonEnum, _
    adStatus As EventStatusEnum, _
    ByVal pRecordset As Recordset)
Public Event RecordsetChangeComplete( _
    ByVal adReason As EventReasonEnum, _
    ByVal pError As Error, _
    adStatus As EventStatusEnum, _
    ByVal pRecordset As Recordset)
Public Event FetchProgress( _
    ByVal Progress As Long, _
    ByVal MaxProgress As Long, _
    adStatus As EventStatusEnum, _
    ByVal pRecordset As Recordset)
Public Event FetchComplete(ByVal pError As Error, adStatus As EventStatusEnum, ByVal pRecordset As Recordset)

Public Property Get Fields() As Fields
Attribute Fields.VB_NeverNothing = True
Attribute Fields.VB_UserMemId = 0
End Property

Public Property Get ActiveCommand() As Object
End Property

Public Property Get ActiveConnection() As Variant
End Property

Public Property Let ActiveConnection(ByVal NewValue As Variant)
End Property

Public Property Set ActiveConnection(ByVal NewValue As Variant)
End Property

Public Property Get Source() As Variant
End Property

Public Property Let Source(ByVal NewValue As Variant)
End Property

Public Property Set Source(ByVal NewValue As Variant)
End Property

Public Property Get BOF() As Boolean
End Property

Public Property Get EOF() As Boolean
End Property

Public Property Get Bookmark() As Variant
End Property

Public Property Let Bookmark(ByVal NewValue As Variant)
End Property

Public Property Get Filter() As Variant
End Property

Public Property Let Filter(ByVal NewValue As Variant)
End Property

Public Property Get Collect(ByVal Index As Variant) As Variant
End Property

Public Property Let Collect(ByVal Index As Variant, ByVal NewValue As Variant)
End Property

Public Property Get DataSource() As Object
End Property

Public Property Set DataSource(ByVal NewValue As Object)
End Property

Public Property Get EditMode() As EditModeEnum
End Property

Public Property Get PageCount() As Long
End Property

Public Property Get Properties() As Properties
Attribute Properties.VB_NeverNothing = True
End Property

Public Property Get RecordCount() As Long
End Property

Public Property Get State() As Long
End Property

Public Property Get Status() As Long
End Property

Public Sub [Open]( _
    Optional ByVal Source As Variant, _
    Optional ByVal ActiveConnection As Variant, _
    Optional ByVal CursorType As CursorTypeEnum = -1, _
    Optional ByVal LockType As LockTypeEnum = -1, _
    Optional ByVal Options As Long = -1)
End Sub

Public Sub [Close]()
End Sub

Public Sub Requery(Optional ByVal Options As Long = -1)
End Sub

Public Sub Resync(Optional ByVal AffectRecords As AffectEnum = 3, Optional ByVal ResyncValues As ResyncEnum = 2)
End Sub

Public Sub Cancel()
End Sub

Public Function Clone(Optional ByVal LockType As LockTypeEnum = -1) As Recordset
End Function

Public Function NextRecordset(Optional RecordsAffected As Variant) As Recordset
End Function

Public Function Supports(ByVal CursorOptions As CursorOptionEnum) As Boolean
End Function

Public Sub Move(ByVal NumRecords As Long, Optional ByVal Start As Variant)
End Sub

Public Sub MoveFirst()
End Sub

Public Sub MoveLast()
End Sub

Public Sub MoveNext()
End Sub

Public Sub MovePrevious()
End Sub

Public Sub Find( _
    ByVal Criteria As String, _
    Optional ByVal SkipRecords As Long = 0, _
    Optional ByVal SearchDirection As SearchDirectionEnum = 1, _
    Optional ByVal Start As Variant)
End Sub

Public Sub [Seek](ByVal KeyValues As Variant, Optional ByVal SeekOption As SeekEnum = 1)
End Sub

Public Function CompareBookmarks(ByVal Bookmark1 As Variant, ByVal Bookmark2 As Variant) As CompareEnum
End Function

Public Sub AddNew(Optional ByVal FieldList As Variant, Optional ByVal Values As Variant)
End Sub

Public Sub Update(Optional ByVal Fields As Variant, Optional ByVal Values As Variant)
End Sub

Public Sub CancelUpdate()
End Sub

Public Sub Delete(Optional ByVal AffectRecords As AffectEnum = 1)
End Sub

Public Sub UpdateBatch(Optional ByVal AffectRecords As AffectEnum = 3)
End Sub

Public Sub CancelBatch(Optional ByVal AffectRecords As AffectEnum = 3)
End Sub

Public Function GetRows( _
    Optional ByVal Rows As Long = -1, _
    Optional ByVal Start As Variant, _
    Optional ByVal Fields As Variant) As Variant
End Function

Public Function GetString( _
    Optional ByVal StringFormat As StringFormatEnum = 2, _
    Optional ByVal NumRows As Long = -1, _
    Optional ByVal ColumnDelimeter As String, _
    Optional ByVal RowDelimeter As String, _
    Optional ByVal NullExpr As String) As String
End Function

Public Sub Save(Optional ByVal Destination As Variant, Optional ByVal PersistFormat As PersistFormatEnum = 0)
End Sub
