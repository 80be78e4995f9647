Attribute VB_Name = "Program"
' Each procedure stands at the edge of something that the output leaves out.
Option Explicit

Private calls As Long

Sub Main()
    SharedVariables
    KnownObjects True
    CreatedOnUse True
    MixedConditions 2, 4
    InferredTypes 3
    FilledOnce False
    BesideVariants "10", 10, Null, True
    OneRounding 16777216, 3E+38, 2
    OnlyValues
End Sub

Private Sub SharedVariables()
    For Level = 1 To 3
        Value = Value & Level
    Next
    If Level = 4 Then
        SetLevel
        If Level = 104 Then Level = 5
    End If
    ReDim Anything(2)
    Set Items = New Collection
    Items.Add Level
    Debug.Print Value & " " & UBound(Anything) & " " & Items(1)
End Sub

Private Sub KnownObjects(ByVal clears As Boolean)
    Dim list As Collection, pass As Long

    On Error GoTo Failed
    Set list = New Collection
    list.Add 1
    If False Then list.Add 2
    If Not list Is Nothing Then list.Add 3
    For pass = 1 To 2
        Debug.Print "count " & list.Count
        If clears Then Set list = Nothing
    Next
    Set list = New Collection
    Err.Raise 5
    list.Add 4
    Exit Sub
Failed:
    Debug.Print "error " & Err.Number
    If list Is Nothing Then Exit Sub
    Debug.Print list.Count
End Sub

Private Sub CreatedOnUse(ByVal goesOn As Boolean)
    Dim once As New Collection, again As New Collection, looped As New Collection, given As New Collection
    Dim sometimes As New Collection, pass As Long

    once.Add 1
    If Not goesOn Then
        Set once = Nothing
        Exit Sub
    End If
    again.Add 1
    If goesOn Then Set again = Nothing
    For pass = 1 To 2
        looped.Add pass
        calls = calls + looped.Count
        Set looped = Nothing
    Next
    Set given = New Collection
    given.Add 1
    If Not goesOn Then Set sometimes = New Collection
    Debug.Print once.Count & again.Count & calls & given.Count & sometimes.Count
    Set once = Nothing
    Set given = Nothing
End Sub

Private Function Counted() As Long
    calls = calls + 1
    Counted = calls
End Function

Private Sub MixedConditions(ByVal two As Long, ByVal four As Integer)
    Dim flags(1 To 3) As Boolean, seen As String, small As Byte

    calls = 0
    If two And four > 0 Then seen = seen & "a"
    If two And four And four > 0 Then seen = seen & "b"
    If four > 0 And two And four Then seen = seen & "c"
    If four < 0 Or two - 2 Or four Then seen = seen & "d"
    If four > 0 Or Counted() Then seen = seen & "e"
    If Not (two And four > 0) Then seen = seen & "f"
    If Not CBool(two And four) Then seen = seen & "g"
    small = IIf(two > 0, 7, 70000)
    On Error Resume Next
    If two < 0 And flags(3) Then seen = seen & "h"
    If two < 0 And flags(4) Then seen = seen & "i"
    small = IIf(two < 0, 8, 70000)
    Debug.Print seen & " " & calls & " " & small & " " & Err.Number
End Sub

Private Sub InferredTypes(ByVal limit As Long)
    Dim n As Long, following As Long, twice As Long, copied As Long, isThree As Boolean

    isThree = (limit = 3)
    If limit = 3 Then
        copied = limit
        copied = copied + 1
    End If
    If isThree Then If limit = 4 Then Debug.Print "never"
    Do While n < limit
        twice = n * 2
        following = n Mod 5
        If n = twice Or n = following Then n = following + 1
    Loop
    Debug.Print n & " " & copied
End Sub

Private Sub Forget(list As Collection)
    Set list = Nothing
End Sub

Private Sub FilledOnce(ByVal never As Boolean)
    Dim routed As New Collection, passed As New Collection, skipped As New Collection, caught As New Collection
    Dim seen As String

    routed.Add 1
    GoSub Clear
    seen = routed.Count
    passed.Add 1
    passed.Add 2
    Forget passed
    seen = seen & passed.Count
    Do While passed.Count < 1 And Len(seen) < 4
        passed.Add 1
        seen = seen & passed.Count
        Set passed = Nothing
    Loop
    Set skipped = Nothing
    If never Then skipped.Add 1
    seen = seen & skipped.Count
    caught.Add 1
    On Error GoTo Failed
    Set caught = Nothing
    Err.Raise 5
    caught.Add 1
    Exit Sub
Clear:
    Set routed = Nothing
    Return
Failed:
    Debug.Print seen & caught.Count
End Sub

Private Sub BesideVariants(ByVal text As Variant, ByVal number As Variant, ByVal unknown As Variant, ByVal truth As Variant)
    Dim seen As String, when As Date, digits As String

    when = #1/1/2000#: digits = "10"
    If text = 10 Then seen = seen & "a"
    If 9 < text Then seen = seen & "b"
    If number < "9" Then seen = seen & "c"
    If digits = number Then seen = seen & "d"
    If unknown <> 1 Then seen = seen & "e"
    If unknown <> "" Then seen = seen & "f"
    ' Between two Variants, a number is less than any String.
    If Year(when) < text Then seen = seen & "g"
    If Left(digits, 2) = number Then seen = seen & "h"
    If truth = -1 Then seen = seen & "i"
    Debug.Print seen
End Sub

Private Sub OneRounding(ByVal large As Single, ByVal huge As Single, ByVal two As Integer)
    Dim result As Single, seen As String

    result = large + 1
    seen = CLng(result)
    result = large - two
    seen = seen & " " & CLng(result)
    On Error Resume Next
    result = huge + 800
    seen = seen & " " & Err.Number
    result = huge + huge
    seen = seen & " " & Err.Number
    Err.Clear
    result = huge * two
    Debug.Print seen & " " & Err.Number
End Sub

Private Function Doubled(amount As Long, Optional note As String = "x") As String
    amount = amount * 2
    Extend note
    Doubled = amount & note
End Function

Private Sub Extend(text As String)
    text = text & "!"
End Sub

Private Sub OnlyValues()
    Dim kept As Long

    kept = 4
    Debug.Print Doubled(1) & Doubled((kept), "y") & Doubled(kept + 1) & kept
End Sub
