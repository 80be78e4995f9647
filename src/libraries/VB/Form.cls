VERSION 1.0 CLASS
Attribute VB_Name = "Form"
Attribute VB_Extensible = True

Public Appearance As Integer
Public AutoRedraw As Boolean
Public BackColor As Long
Public BorderStyle As Integer
Public Caption As String
Public ClipControls As Boolean
Public CurrentX As Single
Public CurrentY As Single
Public DrawMode As Integer
Public DrawStyle As Integer
Public DrawWidth As Integer
Public Enabled As Boolean
Public FillColor As Long
Public FillStyle As Integer
Public Font As StdFont
Public FontBold As Boolean
Public FontItalic As Boolean
Public FontName As String
Public FontSize As Single
Public FontStrikethru As Boolean
Public FontTransparent As Boolean
Public FontUnderline As Boolean
Public ForeColor As Long
Public Height As Single
Public HelpContextID As Long
Public KeyPreview As Boolean
Public Left As Single
Public LinkMode As Integer
Public LinkTopic As String
Public MousePointer As Integer
Public OLEDropMode As Integer
Public PaletteMode As Integer
Public RightToLeft As Boolean
Public ScaleHeight As Single
Public ScaleLeft As Single
Public ScaleMode As Integer
Public ScaleTop As Single
Public ScaleWidth As Single
Public Tag As String
Public Top As Single
Public Visible As Boolean
Public Width As Single
Public WindowState As Integer

Public Event Load()
Public Event Activate()
Public Event Deactivate()
Public Event QueryUnload(Cancel As Integer, ByVal UnloadMode As Integer)
Public Event Unload(Cancel As Integer)
Public Event LinkClose()
Public Event LinkError(ByVal LinkErr As Integer)
Public Event LinkExecute(ByVal CmdStr As String, Cancel As Integer)
Public Event LinkOpen(Cancel As Integer)
Public Event Click()
Public Event DblClick()
Public Event MouseDown(ByVal Button As Integer, ByVal Shift As Integer, ByVal X As Single, ByVal Y As Single)
Public Event MouseMove(ByVal Button As Integer, ByVal Shift As Integer, ByVal X As Single, ByVal Y As Single)
Public Event MouseUp(ByVal Button As Integer, ByVal Shift As Integer, ByVal X As Single, ByVal Y As Single)
Public Event DragDrop(ByVal Source As Control, ByVal X As Single, ByVal Y As Single)
Public Event DragOver(ByVal Source As Control, ByVal X As Single, ByVal Y As Single, ByVal State As Integer)
Public Event OLECompleteDrag(Effect As Long)
Public Event OLEDragDrop( _
    ByVal Data As DataObject, _
    Effect As Long, _
    ByVal Button As Integer, _
    ByVal Shift As Integer, _
    ByVal X As Single, _
    ByVal Y As Single _
)
Public Event OLEDragOver( _
    ByVal Data As DataObject, _
    Effect As Long, _
    ByVal Button As Integer, _
    ByVal Shift As Integer, _
    ByVal X As Single, _
    ByVal Y As Single, _
    ByVal State As Integer _
)
Public Event OLEGiveFeedback(Effect As Long, DefaultCursors As Boolean)
Public Event OLESetData(ByVal Data As DataObject, ByVal DataFormat As Integer)
Public Event OLEStartDrag(ByVal Data As DataObject, AllowedEffects As Long)
Public Event GotFocus()
Public Event LostFocus()
Public Event KeyDown(KeyCode As Integer, ByVal Shift As Integer)
Public Event KeyPress(KeyAscii As Integer)
Public Event KeyUp(KeyCode As Integer, ByVal Shift As Integer)
Public Event Paint()
Public Event Resize()
Public Event Initialize()
Public Event Terminate()

Public Property Get Controls() As Controls
Attribute Controls.VB_NeverNothing = True
Attribute Controls.VB_UserMemId = 0
End Property

Public Property Get Name() As String
End Property

Public Property Get ControlBox() As Boolean
End Property

Public Property Get MaxButton() As Boolean
End Property

Public Property Get MinButton() As Boolean
End Property

Public Property Get MDIChild() As Boolean
End Property

Public Property Get Moveable() As Boolean
End Property

Public Property Get ShowInTaskbar() As Boolean
End Property

Public Property Get StartUpPosition() As Integer
End Property

Public Property Get WhatsThisButton() As Boolean
End Property

Public Property Get WhatsThisHelp() As Boolean
End Property

Public Property Get Icon() As StdPicture
End Property

Public Property Let Icon(ByVal Value As StdPicture)
End Property

Public Property Set Icon(ByVal Value As StdPicture)
End Property

Public Property Get Picture() As StdPicture
End Property

Public Property Let Picture(ByVal Value As StdPicture)
End Property

Public Property Set Picture(ByVal Value As StdPicture)
End Property

Public Sub Show(Optional ByVal Modal As Long, Optional ByVal OwnerForm As Object)
End Sub

Public Sub Hide()
End Sub

Public Sub PrintForm()
End Sub

Public Sub WhatsThisMode()
End Sub

Public Sub Move( _
    ByVal Left As Single, _
    Optional ByVal Top As Single, _
    Optional ByVal Width As Single, _
    Optional ByVal Height As Single _
)
End Sub

Public Sub ZOrder(Optional ByVal Position As Integer)
End Sub

Public Sub Refresh()
End Sub

Public Property Get MouseIcon() As StdPicture
End Property

Public Property Let MouseIcon(ByVal Value As StdPicture)
End Property

Public Property Set MouseIcon(ByVal Value As StdPicture)
End Property

Public Sub OLEDrag()
End Sub

Public Property Get hWnd() As Long
End Property

Public Sub SetFocus()
End Sub

Public Property Get hDC() As Long
End Property

Public Sub Circle( _
    Optional ByVal X As Single, _
    Optional ByVal Y As Single, _
    Optional ByVal Radius As Single, _
    Optional ByVal Color As Long, _
    Optional ByVal Start As Single, _
    Optional ByVal [End] As Single, _
    Optional ByVal Aspect As Single, _
    Optional ByVal Flags As Integer _
)
End Sub

Public Sub Line( _
    Optional ByVal X1 As Single, _
    Optional ByVal Y1 As Single, _
    Optional ByVal X2 As Single, _
    Optional ByVal Y2 As Single, _
    Optional ByVal Color As Long, _
    Optional ByVal Flags As Integer _
)
End Sub

Public Sub PSet( _
    Optional ByVal X As Single, _
    Optional ByVal Y As Single, _
    Optional ByVal Color As Long, _
    Optional ByVal Flags As Integer _
)
End Sub

Public Sub Scale( _
    Optional ByVal X1 As Single, _
    Optional ByVal Y1 As Single, _
    Optional ByVal X2 As Single, _
    Optional ByVal Y2 As Single _
)
End Sub

Public Sub Print()
End Sub

Public Sub PaintPicture( _
    ByVal Picture As StdPicture, _
    ByVal X1 As Single, _
    ByVal Y1 As Single, _
    Optional ByVal Width1 As Single, _
    Optional ByVal Height1 As Single, _
    Optional ByVal X2 As Single, _
    Optional ByVal Y2 As Single, _
    Optional ByVal Width2 As Single, _
    Optional ByVal Height2 As Single, _
    Optional ByVal Opcode As Long _
)
End Sub

Public Function ScaleX( _
    ByVal Width As Single, _
    Optional ByVal FromScale As Integer, _
    Optional ByVal ToScale As Integer _
) As Single
End Function

Public Function ScaleY( _
    ByVal Height As Single, _
    Optional ByVal FromScale As Integer, _
    Optional ByVal ToScale As Integer _
) As Single
End Function

Public Function TextWidth(ByVal Str As String) As Single
End Function

Public Function TextHeight(ByVal Str As String) As Single
End Function

Public Property Get HasDC() As Boolean
End Property

Public Property Get Image() As StdPicture
End Property

Public Sub Cls()
End Sub

Public Function Point(ByVal X As Single, ByVal Y As Single) As Long
End Function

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
