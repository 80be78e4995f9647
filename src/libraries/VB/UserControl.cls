VERSION 1.0 CLASS
Attribute VB_Name = "UserControl"
Attribute VB_Base = "DrawingControl"

Public AccessKeys As String
Public BackStyle As Integer
Public Cancel As Boolean
Public ClipBehavior As Integer
Public DataChanged As Boolean
Public DataField As String
Public DataFormat As Object
Public DataMember As String
Public DataSource As Object
Public Default As Boolean
Public HitBehavior As Integer
Public KeyPreview As Boolean
Public MaskColor As Long
Public PaletteMode As Integer
' Not members in VB6: what Width and Height mean inside the control, where the container's scale does not apply.
Public WidthInTwips As Single
Public HeightInTwips As Single

Public Event AccessKeyPress(KeyAscii As Integer)
Public Event AmbientChanged(ByVal PropertyName As String)
Public Event AsyncReadComplete(ByVal AsyncProp As AsyncProperty)
Public Event AsyncReadProgress(ByVal AsyncProp As AsyncProperty)
Public Event EnterFocus()
Public Event ExitFocus()
Public Event GetDataMember(DataMember As String, Data As Object)
Public Event Hide()
Public Event HitTest(ByVal X As Single, ByVal Y As Single, HitResult As Integer)
Public Event InitProperties()
Public Event ReadProperties(ByVal PropBag As PropertyBag)
Public Event Show()
Public Event WriteProperties(ByVal PropBag As PropertyBag)
Public Event Initialize()
Public Event Terminate()

Public Property Get Controls() As Controls
Attribute Controls.VB_NeverNothing = True
End Property

Public Property Get Ambient() As AmbientProperties
End Property

Public Property Get Extender() As Object
End Property

Public Property Get ContainedControls() As Controls
Attribute ContainedControls.VB_NeverNothing = True
End Property

Public Property Get ParentControls() As Controls
Attribute ParentControls.VB_NeverNothing = True
End Property

Public Property Get ContainerHwnd() As Long
End Property

Public Property Get EventsFrozen() As Boolean
End Property

Public Property Get Hyperlink() As Object
End Property

Public Property Get DataMembers() As Object
End Property

Public Property Get MaskPicture() As StdPicture
End Property

Public Property Let MaskPicture(ByVal Value As StdPicture)
End Property

Public Property Set MaskPicture(ByVal Value As StdPicture)
End Property

Public Property Get Picture() As StdPicture
End Property

Public Property Let Picture(ByVal Value As StdPicture)
End Property

Public Property Set Picture(ByVal Value As StdPicture)
End Property

Public Property Get [Object]() As Object
End Property

Public Property Get PropertyPages(ByVal Index As Integer) As String
End Property

Public Sub AsyncRead( _
    ByVal Target As String, _
    ByVal AsyncType As Long, _
    Optional ByVal PropertyName As Variant, _
    Optional ByVal AsyncReadOptions As Variant _
)
End Sub

Public Sub CancelAsyncRead(Optional ByVal Property As Variant)
End Sub

Public Function CanPropertyChange(ByVal PropertyName As String) As Boolean
End Function

Public Sub DataMemberChanged(ByVal DataMember As String)
End Sub

Public Sub PropertyChanged(Optional ByVal PropertyName As Variant)
End Sub

Public Sub Size(ByVal Width As Single, ByVal Height As Single)
End Sub

Public Property Get ActiveControl() As Control
End Property

Public Property Get Count() As Integer
End Property

Public Property Get Palette() As StdPicture
End Property

Public Property Let Palette(ByVal Value As StdPicture)
End Property

Public Property Set Palette(ByVal Value As StdPicture)
End Property

Public Sub ValidateControls()
End Sub

Public Sub PopupMenu( _
    ByVal Menu As Menu, _
    Optional ByVal Flags As Integer, _
    Optional ByVal X As Single, _
    Optional ByVal Y As Single, _
    Optional ByVal DefaultMenu As Menu _
)
End Sub
