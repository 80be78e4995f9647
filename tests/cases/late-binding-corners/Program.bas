Attribute VB_Name = "Program"
Option Explicit

Sub Main()
    NamedOptionalAndByRef
    LetOrSet
    Chains
    ObjectsWhereValuesAreWanted
    Misspelt
End Sub

Private Sub NamedOptionalAndByRef()
    Dim late As Object, amount As Long, text As String, loose As Variant
    Set late = New Box
    Show late.Label(), late.Label(suffix:="!"), late.LABEL("a", "b")
    late.Fill amount
    late.Fill (amount)
    Show amount
    On Error Resume Next
    late.Fill text
    Fault
    late.Fill
    Fault
    late.Fill 1, 2
    Fault
    text = late.Label(none:=1)
    Fault
    late.Size = "x"
    Fault
    late.Secret
    Fault
End Sub

Private Sub LetOrSet()
    Dim box As New Box, inner As New Box, late As Object, loose As Variant
    Set late = box
    inner.Size = 3
    box.Content = 1
    Set box.Content = inner
    late.Content = 2
    Set late.Content = inner
    Show box.Log
    loose = inner
    Show TypeName(loose)
    Set loose = inner
    loose = 5
    Show TypeName(loose), inner.Size
    Set late = inner
    late = 6
    Show inner.Size, late + 1, "n" & inner, inner > 5, CStr(late), Len(CStr(inner))
    box.Tag = inner
    Show TypeName(box.Tag)
    Set box.Tag = inner
    box.Tag.Size = 8
    Show inner.Size, TypeName((inner)), Kind(inner), Kind((inner))
End Sub

Private Sub Chains()
    Dim box As New Box, loose As Variant, items As New Collection
    Set loose = box
    items.Add box, "b"
    loose.Cell(1, 2) = "x"
    items("b").Cell(0, 0) = "y"
    items!b.Size = 4
    Show box.Cell(1, 2), loose.Cell(0, 0), items(1), box.Pair()(1), loose.Pair()(0), box.Self.Self
    With loose
        .Size = .Size + 1
        Show .Size
    End With
End Sub

Private Sub ObjectsWhereValuesAreWanted()
    Dim items As New Collection, nobody As Object, loose As Variant, whole As Long
    On Error Resume Next
    whole = nobody
    Fault
    Set loose = Nothing
    whole = loose
    Fault
    loose = 1
    Set nobody = loose
    Fault
    If loose Is Nothing Then whole = 0
    Fault
    whole = loose(0)
    Fault
End Sub

Private Function Kind(given As Variant) As String
    Kind = TypeName(given)
End Function

' Both compile: Err's interface is extensible, and Error is a function that gives a Variant.
Private Sub Misspelt()
    On Error Resume Next
    Show Err.Descripton
    Fault
    Error.Raise 5
    Fault
End Sub

Private Sub Show(ParamArray values() As Variant)
    Dim i As Long, text As String
    For i = LBound(values) To UBound(values)
        If IsNull(values(i)) Then text = text & "|Null" Else text = text & "|" & values(i)
    Next
    Debug.Print Mid$(text, 2)
End Sub

Private Sub Fault()
    Debug.Print "error " & Err.Number
    Err.Clear
End Sub
