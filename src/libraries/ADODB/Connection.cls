VERSION 1.0 CLASS
Attribute VB_Name = "Connection"
Attribute VB_Creatable = True
Attribute VB_ProgId = "ADODB.Connection"

Public Provider As String
Public CommandTimeout As Long
Public ConnectionTimeout As Long
Public CursorLocation As CursorLocationEnum
Public IsolationLevel As IsolationLevelEnum
Public Mode As ConnectModeEnum
Public Attributes As Long
Public DefaultDatabase As String

Public Event ConnectComplete(ByVal pError As Error, adStatus As EventStatusEnum, ByVal pConnection As Connection)
Public Event Disconnect(adStatus As EventStatusEnum, ByVal pConnection As Connection)
Public Event BeginTransComplete( _
    ByVal TransactionLevel As Long, _
    ByVal pError As Error, _
    adStatus As EventStatusEnum, _
    ByVal pConnection As Connection)
Public Event CommitTransComplete(ByVal pError As Error, adStatus As EventStatusEnum, ByVal pConnection As Connection)
Public Event RollbackTransComplete(ByVal pError As Error, adStatus As EventStatusEnum, ByVal pConnection As Connection)
Public Event InfoMessage(ByVal pError As Error, adStatus As EventStatusEnum, ByVal pConnection As Connection)
Public Event ExecuteComplete( _
    ByVal RecordsAffected As Long, _
    ByVal pError As Error, _
    adStatus As EventStatusEnum, _
    ByVal pCommand As Command, _
    ByVal pRecordset As Recordset, _
    ByVal pConnection As Connection)
Public Event WillConnect( _
    ConnectionString As String, _
    UserID As String, _
    Password As String, _
    Options As Long, _
    adStatus As EventStatusEnum, _
    ByVal pConnection As Connection)
Public Event WillExecute( _
    Source As String, _
    CursorType As CursorTypeEnum, _
    LockType As LockTypeEnum, _
    Options As Long, _
    adStatus As EventStatusEnum, _
    ByVal pCommand As Command, _
    ByVal pRecordset As Recordset, _
    ByVal pConnection As Connection)

Public Property Get ConnectionString() As String
Attribute ConnectionString.VB_UserMemId = 0
End Property

Public Property Let ConnectionString(ByVal NewValue As String)
End Property

Public Property Get State() As Long
End Property

Public Property Get Version() As String
End Property

Public Property Get Errors() As Errors
Attribute Errors.VB_NeverNothing = True
End Property

Public Property Get Properties() As Properties
Attribute Properties.VB_NeverNothing = True
End Property

Public Sub [Open]( _
    Optional ByVal ConnectionString As String, _
    Optional ByVal UserID As String, _
    Optional ByVal Password As String, _
    Optional ByVal Options As Long = -1)
End Sub

Public Sub [Close]()
End Sub

Public Function Execute( _
    ByVal CommandText As String, _
    Optional RecordsAffected As Variant, _
    Optional ByVal Options As Long = -1) As Recordset
Attribute Execute.VB_NeverNothing = True
End Function

Public Function OpenSchema( _
    ByVal Schema As SchemaEnum, _
    Optional ByVal Restrictions As Variant, _
    Optional ByVal SchemaID As Variant) As Recordset
End Function

Public Function BeginTrans() As Long
End Function

Public Sub CommitTrans()
End Sub

Public Sub RollbackTrans()
End Sub

Public Sub Cancel()
End Sub
