VERSION 1.0 CLASS
Attribute VB_Name = "Command"
Attribute VB_Creatable = True
Attribute VB_ProgId = "ADODB.Command"
Attribute VB_RuntimeName = "AdoCommand"

Public CommandText As String
Public CommandTimeout As Long
Public CommandType As CommandTypeEnum
Public Name As String
Public Prepared As Boolean
Public NamedParameters As Boolean
Public Dialect As String

Public Property Get Parameters() As Parameters
Attribute Parameters.VB_NeverNothing = True
Attribute Parameters.VB_UserMemId = 0
End Property

Public Property Get CommandStream() As Variant
End Property

Public Property Let CommandStream(ByVal NewValue As Variant)
End Property

Public Property Set CommandStream(ByVal NewValue As Variant)
End Property

Public Property Get ActiveConnection() As Variant
End Property

Public Property Let ActiveConnection(ByVal NewValue As Variant)
End Property

Public Property Set ActiveConnection(ByVal NewValue As Variant)
End Property

Public Property Get Properties() As Properties
Attribute Properties.VB_NeverNothing = True
End Property

Public Property Get State() As Long
End Property

Public Function Execute( _
    Optional RecordsAffected As Variant, _
    Optional ByVal Parameters As Variant, _
    Optional ByVal Options As Long = -1) As Recordset
Attribute Execute.VB_NeverNothing = True
End Function

Public Function CreateParameter( _
    Optional ByVal Name As String, _
    Optional ByVal [Type] As DataTypeEnum = 0, _
    Optional ByVal Direction As ParameterDirectionEnum = 1, _
    Optional ByVal Size As Long = 0, _
    Optional ByVal Value As Variant) As Parameter
End Function

Public Sub Cancel()
End Sub
