VERSION 1.0 CLASS
Attribute VB_Name = "Drive"
Attribute VB_Aliases = "IDrive"

Public Property Get Path() As String
Attribute Path.VB_UserMemId = 0
End Property

Public Property Get DriveLetter() As String
End Property

Public Property Get FileSystem() As String
End Property

Public Property Get ShareName() As String
End Property

Public Property Get DriveType() As DriveTypeConst
End Property

Public Property Get IsReady() As Boolean
End Property

Public Property Get RootFolder() As Folder
End Property

Public Property Get AvailableSpace() As Variant
End Property

Public Property Get FreeSpace() As Variant
End Property

Public Property Get TotalSize() As Variant
End Property

Public Property Get SerialNumber() As Long
End Property

Public Property Get VolumeName() As String
End Property

Public Property Let VolumeName(ByVal Value As String)
End Property
