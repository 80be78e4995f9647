VERSION 1.0 CLASS
Attribute VB_Name = "FileSystemObject"
Attribute VB_Aliases = "IFileSystem, IFileSystem3"
Attribute VB_Creatable = True
Attribute VB_ProgId = "Scripting.FileSystemObject"

Public Property Get Drives() As Drives
Attribute Drives.VB_NeverNothing = True
End Property

Public Function BuildPath(ByVal Path As String, ByVal Name As String) As String
End Function

Public Sub CopyFile(ByVal Source As String, ByVal Destination As String, Optional ByVal OverWriteFiles As Boolean = True)
End Sub

Public Sub CopyFolder(ByVal Source As String, ByVal Destination As String, Optional ByVal OverWriteFiles As Boolean = True)
End Sub

Public Function CreateFolder(ByVal Path As String) As Folder
End Function

Public Function CreateTextFile(ByVal FileName As String, Optional ByVal Overwrite As Boolean = True, Optional ByVal Unicode As Boolean = False) As TextStream
End Function

Public Sub DeleteFile(ByVal FileSpec As String, Optional ByVal Force As Boolean = False)
End Sub

Public Sub DeleteFolder(ByVal FolderSpec As String, Optional ByVal Force As Boolean = False)
End Sub

Public Function DriveExists(ByVal DriveSpec As String) As Boolean
End Function

Public Function FileExists(ByVal FileSpec As String) As Boolean
End Function

Public Function FolderExists(ByVal FolderSpec As String) As Boolean
End Function

Public Function GetAbsolutePathName(ByVal Path As String) As String
End Function

Public Function GetBaseName(ByVal Path As String) As String
End Function

Public Function GetDrive(ByVal DriveSpec As String) As Drive
End Function

Public Function GetDriveName(ByVal Path As String) As String
End Function

Public Function GetExtensionName(ByVal Path As String) As String
End Function

Public Function GetFile(ByVal FilePath As String) As File
End Function

Public Function GetFileName(ByVal Path As String) As String
End Function

Public Function GetFileVersion(ByVal FileName As String) As String
End Function

Public Function GetFolder(ByVal FolderPath As String) As Folder
End Function

Public Function GetParentFolderName(ByVal Path As String) As String
End Function

Public Function GetSpecialFolder(ByVal SpecialFolder As SpecialFolderConst) As Folder
End Function

Public Function GetStandardStream(ByVal StandardStreamType As StandardStreamTypes, Optional ByVal Unicode As Boolean = False) As TextStream
End Function

Public Function GetTempName() As String
End Function

Public Sub MoveFile(ByVal Source As String, ByVal Destination As String)
End Sub

Public Sub MoveFolder(ByVal Source As String, ByVal Destination As String)
End Sub

Public Function OpenTextFile(ByVal FileName As String, Optional ByVal IOMode As IOMode = ForReading, Optional ByVal Create As Boolean = False, Optional ByVal Format As Tristate = TristateFalse) As TextStream
End Function
