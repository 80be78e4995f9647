Attribute VB_Name = "Program"
Option Explicit

Sub Main()
    Parts
    ByteForms
    Searching
    NullPassesThrough
    NumbersAsText
End Sub

Private Sub Parts()
    Show Left("abc", 2), Left$("abc", 9), Right("abc", 2), Right$("abc", 0), Mid("abcd", 2), Mid$("abcd", 2, 2), Mid$("ab", 5)
    Show "[" & Trim(" a ") & Trim$(" b ") & LTrim(" c ") & LTrim$(" d") & RTrim(" e ") & RTrim$("f ") & "]", Len("abc"), Len(CVar(12.5))
    Show LCase("AB"), LCase$("C"), UCase("ab"), UCase$("c"), StrReverse("abc"), StrConv("one two", vbProperCase), StrConv(CVar("a"), vbUpperCase)
    Show "[" & Space(1) & Space$(2) & "]", String(2, "xy"), String$(3, 65), Chr(65), Chr$(97), ChrW(66), Asc("abc"), AscW(ChrW$(&H8000)), Asc(ChrW$(&H20AC))
End Sub

Private Sub ByteForms()
    Show LenB("abc"), LenB(CVar("a")), LeftB("abc", 2), LeftB$("abc", 4), RightB("abc", 2), RightB$("abc", 4), MidB("abc", 3, 2), MidB$("abc", 5)
    Show AscB("A"), LenB(ChrB(65)), AscB(ChrB$(200)), InStrB("abc", "c"), InStrB(3, CVar("aba"), "a")
End Sub

Private Sub Searching()
    Show InStr("abcb", "b"), InStr(3, "abcb", "b"), InStr(1, "aB", "b", vbTextCompare), InStr("a", ""), InStr("", "a"), InStrRev("abcb", "b"), InStrRev("abcb", "b", 3)
    Show StrComp("a", "B"), StrComp("a", "B", vbTextCompare), Replace("aaa", "a", "b", 2), Replace("aaa", "a", "b", 1, 2), Replace("abc", "B", "$&", , , vbTextCompare)
    Show Join(Split("a,b,,c", ","), "-"), UBound(Split("")), Split("a b c", , 2)(1), Join(Array(1, "x")), Join(Filter(Split("ab bc cd"), "b")), Join(Filter(Split("ab bc cd"), "b", False))
    Show Join(Split(MidB$("1;2}", 1, 7), ";"), "-")
End Sub

Private Sub NullPassesThrough()
    Dim nil As Variant, text As String
    nil = Null
    Show Left(nil, 1), Right(nil, 1), Mid(nil, 1), Trim(nil), LCase(nil), Len(nil), InStr(nil, "a"), StrComp(nil, "a"), Hex(nil), Str(nil)
    On Error Resume Next
    text = Left$(nil, 1)
    Fault
    text = Left$("a", -1)
    Fault
    text = Mid$("a", 0)
    Fault
    text = Chr$(256)
    Fault
    text = Asc("")
    Fault
    text = Space$(-1)
    Fault
End Sub

Private Sub NumbersAsText()
    Show Str(5), Str$(-1.5), Str(0.5), Val(" 1 2.5x"), Val("&HFF"), Val("1e2"), Val("x"), Hex(255), Hex$(-1), Hex$(-1&), Oct(8), Oct$(-1)
    Show Format(1234.567, "#,##0.00"), Format$(0.256, "0.0%"), Format$(-5, "0;(0);\z"), Format$(0, "0;(0);\z"), Format$(1234.5, "0.00E+00"), Format$(7, "000"), Format$(0.5, "#.##")
    Show Format$(1234.5, "Currency"), Format$(1234.5, "Standard"), Format$(2, "Fixed"), Format$(1, "Yes/No"), Format$("ab", ">"), Format$("ab", "@@@@"), Format$(12.5)
    Show FormatNumber(1234.567), FormatNumber(-0.5, 1, vbFalse, vbTrue), FormatCurrency(1234.5), FormatPercent(0.125, 1), Partition(15, 0, 99, 10)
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
