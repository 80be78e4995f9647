VERSION 1.0 CLASS
Attribute VB_Name = "Workspace"
Attribute VB_RuntimeName = "DaoWorkspace"

Public Name As String

Public Property Get Databases() As Databases
Attribute Databases.VB_NeverNothing = True
Attribute Databases.VB_UserMemId = 0
End Property

Public Property Get UserName() As String
End Property

Public Property Get [Type]() As Long
End Property

Public Sub [Close]()
End Sub

Public Property Get Users() As Object
End Property

Public Property Get Groups() As Object
End Property

Public Property Get Connections() As Object
End Property

Public Property Get Properties() As Object
End Property

Public Function CreateUser( _
    Optional ByVal Name As Variant, _
    Optional ByVal PID As Variant, _
    Optional ByVal Password As Variant) As Object
End Function

Public Function CreateGroup(Optional ByVal Name As Variant, Optional ByVal PID As Variant) As Object
End Function

Public Function OpenConnection( _
    ByVal Name As String, _
    Optional ByVal Options As Variant, _
    Optional ByVal ReadOnly As Variant, _
    Optional ByVal Connect As Variant) As Object
End Function

Public Function OpenDatabase( _
    ByVal Name As String, _
    Optional ByVal Options As Variant, _
    Optional ByVal ReadOnly As Variant, _
    Optional ByVal Connect As Variant) As Database
End Function

Public Function CreateDatabase( _
    ByVal Name As String, _
    ByVal Locale As String, _
    Optional ByVal [Option] As Variant) As Database
End Function

Public Sub BeginTrans()
End Sub

Public Sub CommitTrans(Optional ByVal Options As Long = 0)
End Sub

Public Sub Rollback()
End Sub
