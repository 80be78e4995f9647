VERSION 1.0 CLASS
Attribute VB_Name = "TableDef"
Attribute VB_Creatable = True

Public Name As String
Public Connect As String
Public SourceTableName As String
Public ValidationRule As String
Public ValidationText As String

Public Property Get Fields() As Fields
Attribute Fields.VB_NeverNothing = True
Attribute Fields.VB_UserMemId = 0
End Property

Public Property Get Indexes() As Indexes
Attribute Indexes.VB_NeverNothing = True
End Property

Public Property Get Attributes() As Long
End Property

Public Property Get RecordCount() As Long
End Property

Public Property Get Updatable() As Boolean
End Property

Public Function CreateField( _
    Optional ByVal Name As Variant, _
    Optional ByVal [Type] As Variant, _
    Optional ByVal Size As Variant) As Field
End Function

Public Function CreateIndex(Optional ByVal Name As Variant) As Index
End Function

Public Function OpenRecordset(Optional ByVal [Type] As Variant, Optional ByVal Options As Variant) As Recordset
Attribute OpenRecordset.VB_NeverNothing = True
End Function

Public Property Get DateCreated() As Variant
End Property

Public Property Get LastUpdated() As Variant
End Property

Public Sub RefreshLink()
End Sub

Public Property Get Properties() As Object
End Property

Public Function CreateProperty( _
    Optional ByVal Name As Variant, _
    Optional ByVal [Type] As Variant, _
    Optional ByVal Value As Variant, _
    Optional ByVal DDL As Variant) As Object
End Function
