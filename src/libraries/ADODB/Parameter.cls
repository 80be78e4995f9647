VERSION 1.0 CLASS
Attribute VB_Name = "Parameter"
Attribute VB_Creatable = True
Attribute VB_ProgId = "ADODB.Parameter"

Public Attributes As Long
Public Direction As ParameterDirectionEnum
Public Name As String
Public NumericScale As Byte
Public Precision As Byte
Public Size As Long

Public Property Get Value() As Variant
Attribute Value.VB_UserMemId = 0
End Property

Public Property Let Value(ByVal NewValue As Variant)
End Property

Public Property Get [Type]() As DataTypeEnum
End Property

Public Property Let [Type](ByVal NewValue As DataTypeEnum)
End Property

Public Property Get Properties() As Properties
Attribute Properties.VB_NeverNothing = True
End Property

Public Sub AppendChunk(ByVal Val As Variant)
End Sub
