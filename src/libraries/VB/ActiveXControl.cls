VERSION 1.0 CLASS
Attribute VB_Name = "ActiveXControl"
Attribute VB_Base = "VBControlExtender"
Attribute VB_RuntimeName = "ActiveXBase"

Public Appearance As Integer
Public BackColor As Long
Public BorderStyle As Integer
Public Font As StdFont
Public FontBold As Boolean
Public FontItalic As Boolean
Public FontName As String
Public FontSize As Single
Public FontStrikethru As Boolean
Public FontUnderline As Boolean
Public ForeColor As Long
Public MousePointer As Integer
Public OLEDragMode As Integer
Public OLEDropMode As Integer
Public RightToLeft As Boolean

Public Event MouseDown(ByVal Button As Integer, ByVal Shift As Integer, ByVal X As Single, ByVal Y As Single)
Public Event MouseMove(ByVal Button As Integer, ByVal Shift As Integer, ByVal X As Single, ByVal Y As Single)
Public Event MouseUp(ByVal Button As Integer, ByVal Shift As Integer, ByVal X As Single, ByVal Y As Single)
Public Event KeyDown(KeyCode As Integer, ByVal Shift As Integer)
Public Event KeyUp(KeyCode As Integer, ByVal Shift As Integer)
Public Event KeyPress(KeyAscii As Integer)
Public Event OLEDragDrop( _
    ByVal Data As DataObject, _
    Effect As Long, _
    ByVal Button As Integer, _
    ByVal Shift As Integer, _
    ByVal X As Single, _
    ByVal Y As Single)
Public Event OLEDragOver( _
    ByVal Data As DataObject, _
    Effect As Long, _
    ByVal Button As Integer, _
    ByVal Shift As Integer, _
    ByVal X As Single, _
    ByVal Y As Single, _
    ByVal State As Integer)
Public Event OLECompleteDrag(Effect As Long)
Public Event OLEGiveFeedback(Effect As Long, DefaultCursors As Boolean)
Public Event OLESetData(ByVal Data As DataObject, ByVal DataFormat As Integer)
Public Event OLEStartDrag(ByVal Data As DataObject, AllowedEffects As Long)

Public Property Get MouseIcon() As StdPicture
End Property

Public Property Let MouseIcon(ByVal NewValue As StdPicture)
End Property

Public Property Set MouseIcon(ByVal NewValue As StdPicture)
End Property

Public Property Get hWnd() As Long
End Property

Public Sub OLEDrag()
End Sub
