Attribute VB_Name = "Program"
Option Explicit

' The statement after a block's header is the first of the block, and the one after its last line follows the block.
Private zero As Long

Sub Main()
    Call IfUnderResumeNext: Debug.Print
    Call LoopsUnderResumeNext: Debug.Print
    Call ForUnderResumeNext: Debug.Print
    Call CaseUnderResumeNext: Debug.Print
    Call WithUnderResumeNext: Debug.Print
    Call OnGoToUnderResumeNext: Debug.Print
    Call HeadersUnderResumingHandler: Debug.Print
    Call HeadersAreTriedAgain: Debug.Print
    Call LastStatementOfABlock: Debug.Print
End Sub

Private Sub IfUnderResumeNext()
    On Error Resume Next
    If 1 \ zero = 5 Then
        Debug.Print "then ";
    Else
        Debug.Print "else ";
    End If
    Debug.Print Err.Number & " ";
    If zero = 1 Then
        Debug.Print "first ";
    ElseIf 1 \ zero = 5 Then
        Debug.Print "second ";
    Else
        Debug.Print "else ";
    End If
    If 1 \ zero = 5 Then Debug.Print "one-line"; Else Debug.Print "else";
End Sub

Private Sub LoopsUnderResumeNext()
    Dim n As Long
    On Error Resume Next
    Do While 1 \ zero
        n = n + 1
        If n = 2 Then Exit Do
    Loop
    Debug.Print n & " ";
    Do Until 1 \ zero
        n = n + 1
        If n = 4 Then Exit Do
    Loop
    Debug.Print n & " ";
    Do
        n = n + 1
    Loop While 1 \ zero
    Debug.Print n & " ";
    Do
        n = n + 1
    Loop Until 1 \ zero
    Debug.Print n & " ";
    While 1 \ zero
        Debug.Print "while ";
        GoTo Out
    Wend
Out:
End Sub

Private Sub ForUnderResumeNext()
    Dim i As Long, item As Variant, items As Collection, small As Byte
    On Error Resume Next
    For i = 1 To 1 \ zero
        Debug.Print "body" & Err.Number & " ";
    Next
    Debug.Print Err.Number & " ";
    For Each item In items
        Debug.Print "each ";
    Next
    Debug.Print Err.Number & " ";
    Dim made As New Collection
    made.Add New Collection
    For Each made In made
        Debug.Print made.Count & " ";
    Next
    For small = 254 To 255
        Debug.Print small & " ";
    Next
    Debug.Print Err.Number & " ";
End Sub

Private Sub CaseUnderResumeNext()
    On Error Resume Next
    Select Case zero
        Case 1
            Debug.Print "one ";
        Case 1 \ zero
            Debug.Print "failed ";
        Case 0
            Debug.Print "zero ";
    End Select
    Debug.Print Err.Number & " ";
End Sub

Private Sub WithUnderResumeNext()
    Dim shelves(1 To 2) As Collection
    On Error Resume Next
    With shelves(3)
        Debug.Print Err.Number & " ";
        Debug.Print .Count & " ";
        Debug.Print Err.Number & " ";
    End With
End Sub

Private Sub OnGoToUnderResumeNext()
    Dim turn As Long
    On Error Resume Next
    For turn = 1 To 0 Step -1
        On 1 \ turn GoSub Routine
    Next
    Debug.Print Err.Number & " ";
    Exit Sub
Routine:
    Debug.Print "routine ";
    Return
End Sub

Private Sub HeadersUnderResumingHandler()
    Dim i As Long, small As Byte
    On Error GoTo Failed
    If 1 \ zero Then
        Debug.Print "then ";
    Else
        Debug.Print "else ";
    End If
    Do
        Debug.Print "do ";
    Loop While 1 \ zero
    For i = 1 To 1 \ zero
        Debug.Print "for ";
    Next
    For small = 255 To 255
    Next
    Select Case zero
        Case 1 \ zero
            Debug.Print "case ";
    End Select
    Exit Sub
Failed:
    Debug.Print Err.Number & " ";
    Resume Next
End Sub

Private Sub HeadersAreTriedAgain()
    Dim divisor As Long, i As Long, item As Variant, items As Collection
    On Error GoTo Failed
    If 2 \ divisor = 1 Then Debug.Print "wrong "; Else Debug.Print "else ";
    divisor = 0
    For i = 1 To 2 \ divisor
        Debug.Print i & " ";
    Next
    divisor = 0
    Select Case 2 \ divisor
        Case 0
            Debug.Print "wrong ";
        Case 2
            Debug.Print "two ";
    End Select
    divisor = 0
    Do While 2 \ divisor = 1
        Debug.Print "wrong ";
    Loop
    Set items = Nothing
    For Each item In items
        Debug.Print item & " ";
    Next
    divisor = 0
    On 1 \ divisor GoTo Chosen
    Debug.Print "wrong ";
Chosen:
    Exit Sub
Failed:
    Debug.Print "fix ";
    divisor = 1
    Set items = New Collection
    items.Add "item"
    Resume
End Sub

Private Sub LastStatementOfABlock()
    Dim i As Long
    On Error GoTo Failed
    If zero = 0 Then
        Err.Raise 5
    Else
        Debug.Print "else ";
    End If
    For i = 1 To 2
        Err.Raise 1000 + i
    Next
    Select Case zero
        Case 0
            Err.Raise 7
        Case Else
            Debug.Print "else ";
    End Select
    Debug.Print "a ";: Err.Raise 9: Debug.Print "b";
    Exit Sub
Failed:
    Debug.Print Err.Number & " ";
    Resume Next
End Sub
