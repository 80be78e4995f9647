VERSION 1.0 CLASS
Attribute VB_Name = "Folder"
Attribute VB_Aliases = "IFolder"

Public Property Get Path() As String
Attribute Path.VB_UserMemId = 0
End Property

Public Property Get Name() As String
End Property

Public Property Let Name(ByVal Value As String)
End Property

Public Property Get Attributes() As FileAttribute
End Property

Public Property Let Attributes(ByVal Value As FileAttribute)
End Property

Public Property Get DateCreated() As Date
End Property

Public Property Get DateLastAccessed() As Date
End Property

Public Property Get DateLastModified() As Date
End Property

Public Property Get Drive() As Drive
End Property

Public Property Get ParentFolder() As Folder
End Property

Public Property Get ShortName() As String
End Property

Public Property Get ShortPath() As String
End Property

Public Property Get Type() As String
End Property

Public Property Get Size() As Variant
End Property

Public Sub Copy(ByVal Destination As String, Optional ByVal OverWriteFiles As Boolean = True)
End Sub

Public Sub Delete(Optional ByVal Force As Boolean = False)
End Sub

Public Sub Move(ByVal Destination As String)
End Sub

Public Property Get Files() As Files
Attribute Files.VB_NeverNothing = True
End Property

Public Property Get SubFolders() As Folders
Attribute SubFolders.VB_NeverNothing = True
End Property

Public Property Get IsRootFolder() As Boolean
End Property

Public Function CreateTextFile(ByVal FileName As String, Optional ByVal Overwrite As Boolean = True, Optional ByVal Unicode As Boolean = False) As TextStream
End Function
