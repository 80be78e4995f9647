VERSION 1.0 CLASS
Attribute VB_Name = "Field"

Public NumericScale As Byte
Public Precision As Byte

Public Property Get Value() As Variant
Attribute Value.VB_UserMemId = 0
End Property

Public Property Let Value(ByVal NewValue As Variant)
End Property

Public Property Get Name() As String
End Property

Public Property Get [Type]() As DataTypeEnum
End Property

Public Property Get ActualSize() As Long
End Property

Public Property Get Attributes() As Long
End Property

Public Property Get DefinedSize() As Long
End Property

Public Property Get OriginalValue() As Variant
End Property

Public Property Get UnderlyingValue() As Variant
End Property

Public Property Get Status() As Long
End Property

Public Property Get Properties() As Properties
Attribute Properties.VB_NeverNothing = True
End Property

Public Property Get DataFormat() As Object
End Property

Public Property Set DataFormat(ByVal NewValue As Object)
End Property

Public Function GetChunk(ByVal Length As Long) As Variant
End Function

Public Sub AppendChunk(ByVal Data As Variant)
End Sub
