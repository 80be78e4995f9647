VERSION 1.0 CLASS
Attribute VB_Name = "DataEnvironment"
Attribute VB_RuntimeName = "DataEnvironmentBase"

Public Event Initialize()
Public Event Terminate()

Public Property Get Commands() As Commands
Attribute Commands.VB_NeverNothing = True
End Property

Public Property Get Connections() As Connections
Attribute Connections.VB_NeverNothing = True
End Property

Public Property Get Recordsets() As Recordsets
Attribute Recordsets.VB_NeverNothing = True
End Property

' The rest is for the code that stands for what the designer saved: see src/project/data-environment.ts.

Public Function AddConnection( _
    ByVal Name As String, _
    ByVal ConnectionString As String, _
    ByVal CursorLocation As Long) As ADODB.Connection
End Function

Public Sub AddCommand( _
    ByVal Name As String, _
    ByVal Connection As ADODB.Connection, _
    ByVal CommandText As String, _
    ByVal CommandType As Long)
End Sub

Public Sub AddParameter( _
    ByVal Command As String, _
    ByVal Name As String, _
    ByVal DataType As Long, _
    ByVal Direction As Long, _
    ByVal Size As Long)
End Sub

Public Function AddRecordset( _
    ByVal Command As String, _
    ByVal CursorLocation As Long, _
    ByVal CursorType As Long, _
    ByVal LockType As Long) As ADODB.Recordset
End Function

Public Sub FinishDesign()
End Sub

Public Function RunCommand(ByVal Name As String, ParamArray Values() As Variant) As Variant
End Function
