VERSION 1.0 CLASS
Attribute VB_Name = "Field"
Attribute VB_Aliases = "Field2"
Attribute VB_Creatable = True
Attribute VB_RuntimeName = "DaoField"

Public Name As String
Public Size As Long
Public Attributes As Long
Public OrdinalPosition As Integer
Public Required As Boolean
Public AllowZeroLength As Boolean
Public ValidationRule As String
Public ValidationText As String
Public ValidateOnSet As Boolean
Public ForeignName As String

Public Property Get Value() As Variant
Attribute Value.VB_UserMemId = 0
End Property

Public Property Let Value(ByVal NewValue As Variant)
End Property

Public Property Get [Type]() As Integer
End Property

Public Property Let [Type](ByVal NewValue As Integer)
End Property

Public Property Get DefaultValue() As Variant
End Property

Public Property Let DefaultValue(ByVal NewValue As Variant)
End Property

Public Property Get SourceField() As String
End Property

Public Property Get SourceTable() As String
End Property

Public Property Get DataUpdatable() As Boolean
End Property

Public Property Get FieldSize() As Long
End Property

Public Function GetChunk(ByVal Offset As Long, ByVal Bytes As Long) As Variant
End Function

Public Sub AppendChunk(ByVal Val As Variant)
End Sub

Public Property Get CollatingOrder() As Long
End Property

Public Property Get Properties() As Object
End Property

Public Function CreateProperty( _
    Optional ByVal Name As Variant, _
    Optional ByVal [Type] As Variant, _
    Optional ByVal Value As Variant, _
    Optional ByVal DDL As Variant) As Object
End Function
