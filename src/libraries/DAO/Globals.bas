Attribute VB_Name = "Globals"

Public Property Get DBEngine() As DBEngine
End Property

Public Property Get Workspaces() As Workspaces
Attribute Workspaces.VB_NeverNothing = True
End Property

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

Public Function CreateWorkspace( _
    ByVal Name As String, _
    ByVal UserName As String, _
    ByVal Password As String, _
    Optional ByVal UseType As Variant) As Workspace
End Function

Public Sub CompactDatabase( _
    ByVal SrcName As String, _
    ByVal DstName As String, _
    Optional ByVal DstLocale As Variant, _
    Optional ByVal Options As Variant, _
    Optional ByVal SrcLocale As Variant)
End Sub

Public Sub Idle(Optional ByVal Action As Variant)
End Sub

Public Sub RepairDatabase(ByVal Name As String)
End Sub

Public Sub RegisterDatabase( _
    ByVal Dsn As String, _
    ByVal Driver As String, _
    ByVal Silent As Boolean, _
    ByVal Attributes As String)
End Sub
