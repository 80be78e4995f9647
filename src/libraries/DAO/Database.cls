VERSION 1.0 CLASS
Attribute VB_Name = "Database"
Attribute VB_RuntimeName = "DaoDatabase"

Public QueryTimeout As Integer

Public Property Get TableDefs() As TableDefs
Attribute TableDefs.VB_NeverNothing = True
Attribute TableDefs.VB_UserMemId = 0
End Property

Public Property Get QueryDefs() As QueryDefs
Attribute QueryDefs.VB_NeverNothing = True
End Property

Public Property Get Name() As String
End Property

Public Property Get Connect() As String
End Property

Public Property Get RecordsAffected() As Long
End Property

Public Property Get Transactions() As Boolean
End Property

Public Property Get Updatable() As Boolean
End Property

Public Property Get Version() As String
End Property

Public Property Get CollatingOrder() As Long
End Property

Public Property Get Containers() As Object
End Property

Public Property Get Recordsets() As Object
End Property

Public Property Get Relations() As Object
End Property

Public Property Get Properties() As Object
End Property

Public Function CreateProperty( _
    Optional ByVal Name As Variant, _
    Optional ByVal [Type] As Variant, _
    Optional ByVal Value As Variant, _
    Optional ByVal DDL As Variant) As Object
End Function

Public Function OpenRecordset( _
    ByVal Name As String, _
    Optional ByVal [Type] As Variant, _
    Optional ByVal Options As Variant, _
    Optional ByVal LockEdit As Variant) As Recordset
Attribute OpenRecordset.VB_NeverNothing = True
End Function

Public Sub Execute(ByVal Query As String, Optional ByVal Options As Variant)
End Sub

Public Function CreateTableDef(Optional ByVal Name As Variant, Optional ByVal Attributes As Variant) As TableDef
End Function

Public Function CreateQueryDef(Optional ByVal Name As Variant, Optional ByVal SQLText As Variant) As QueryDef
End Function

Public Sub BeginTrans()
End Sub

Public Sub CommitTrans(Optional ByVal Options As Long = 0)
End Sub

Public Sub Rollback()
End Sub

Public Sub [Close]()
End Sub

Public Function CreateRelation( _
    Optional ByVal Name As Variant, _
    Optional ByVal Table As Variant, _
    Optional ByVal ForeignTable As Variant, _
    Optional ByVal Attributes As Variant) As Object
End Function

Public Sub NewPassword(ByVal bstrOld As String, ByVal bstrNew As String)
End Sub

Public Sub MakeReplica(ByVal PathName As String, ByVal Description As String, Optional ByVal Options As Variant)
End Sub

Public Sub Synchronize(ByVal DbPathName As String, Optional ByVal ExchangeType As Variant)
End Sub
