Attribute VB_Name = "Program"
' A Variant that holds only what Split gives may be declared as an array of Strings, but must keep a Variant's rules.
Sub Main()
    OnlyRead
    Written
    Failing
    InLoop
    Conditions
End Sub

Sub OnlyRead()
    parts = Split("10,9,b", ",")
    Debug.Print TypeName(parts) & " " & VarType(parts) & " " & IsArray(parts) & " " & UBound(parts)
    Debug.Print parts(0) + parts(1) & " " & parts(0) + 1 & " " & parts("2") & " " & parts(0.6)
    number = 50
    Debug.Print (parts(0) > number) & " " & (parts(0) > 50)
    copy = parts
    copy(0) = "changed"
    Spoil (parts)
    For Each part In parts
        part = part & "!"
    Next
    Debug.Print Join(parts, "-")
    parts = Filter(parts, "b")
    Debug.Print UBound(parts) & parts(0)
End Sub

Sub Spoil(list)
    list(0) = "spoilt"
End Sub

Sub Mark(text)
    text = "*" & text
End Sub

Sub Written()
    passed = Split("a b")
    Mark passed(1)
    whole = Split("a b")
    Spoil whole
    overwritten = Split("abc d")
    Mid(overwritten(0), 2, 1) = "X"
    narrowed = Split("a b")
    narrowed = narrowed(1)
    Debug.Print passed(1) & " " & whole(0) & " " & overwritten(0) & " " & narrowed
End Sub

Sub Failing()
    parts = Split("")
    On Error GoTo Failed
    Debug.Print parts(0)
    Debug.Print parts & "x"
    If parts = "" Then Exit Sub
    Debug.Print "end"
    Exit Sub
Failed:
    Debug.Print "error " & Err.Number
    If Err.Number = 9 Then Resume Next
End Sub

Sub InLoop()
    Dim words() As String, kept(1 To 2) As Variant, line As Long
    For line = 1 To 2
        words = Split("a" & line & " b")
        ReDim Preserve words(2)
        words(2) = "c"
        kept(line) = words
    Next
    Debug.Print Join(kept(1)) & ", " & Join(kept(2))
End Sub

Function Told(ByVal name As String, ByVal answer As Boolean) As Boolean
    Debug.Print name;
    Told = answer
End Function

Sub Conditions()
    Dim text As String, start As Long
    Debug.Print " " & (Told("a", False) And Told("b", True) And Told("c", True))
    Debug.Print " " & (Told("a", True) Or Told("b", False) Or Told("c", False))
    text = "abc"
    Debug.Print IIf(Len(text), True, False) & " " & IIf(Null, True, False) & " " & IIf(text = "", False, True)
    On Error Resume Next
    Debug.Print text = "" And Mid$(text, 2, 1) = "b"
    Debug.Print text = "" And Mid$(text, start, 1) = "b"
    Debug.Print Err.Number
End Sub
