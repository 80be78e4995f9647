Attribute VB_Name = "Strings"
Option Explicit

Public Function Asc(ByVal [String] As String) As Integer
Attribute Asc.VB_Pure = True
End Function

Public Function AscB(ByVal [String] As String) As Byte
Attribute AscB.VB_Pure = True
End Function

Public Function AscW(ByVal [String] As String) As Integer
Attribute AscW.VB_Pure = True
End Function

Public Function Chr$(ByVal CharCode As Long) As String
Attribute Chr.VB_Pure = True
Attribute Chr.VB_SafeRanges = "CharCode 0 To 255"
End Function

Public Function ChrB$(ByVal CharCode As Byte) As String
Attribute ChrB.VB_Pure = True
Attribute ChrB.VB_NeverFails = True
End Function

Public Function ChrW$(ByVal CharCode As Long) As String
Attribute ChrW.VB_Pure = True
Attribute ChrW.VB_SafeRanges = "CharCode 0 To 65535"
End Function

Public Function Filter( _
    ByVal SourceArray As Variant, _
    ByVal Match As String, _
    Optional ByVal Include As Boolean = True, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As String()
Attribute Filter.VB_Pure = True
End Function

Public Function Format$( _
    ByVal Expression As Variant, _
    Optional ByVal Format As String = "", _
    Optional ByVal FirstDayOfWeek As VbDayOfWeek = vbSunday, _
    Optional ByVal FirstWeekOfYear As VbFirstWeekOfYear = vbFirstJan1 _
) As String
Attribute Format.VB_Pure = True
End Function

Public Function FormatCurrency( _
    ByVal Expression As Variant, _
    Optional ByVal NumDigitsAfterDecimal As Long = -1, _
    Optional ByVal IncludeLeadingDigit As VbTriState = vbUseDefault, _
    Optional ByVal UseParensForNegativeNumbers As VbTriState = vbUseDefault, _
    Optional ByVal GroupDigits As VbTriState = vbUseDefault _
) As String
Attribute FormatCurrency.VB_Pure = True
End Function

Public Function FormatDateTime( _
    ByVal Expression As Variant, _
    Optional ByVal NamedFormat As VbDateTimeFormat = vbGeneralDate _
) As String
Attribute FormatDateTime.VB_Pure = True
End Function

Public Function FormatNumber( _
    ByVal Expression As Variant, _
    Optional ByVal NumDigitsAfterDecimal As Long = -1, _
    Optional ByVal IncludeLeadingDigit As VbTriState = vbUseDefault, _
    Optional ByVal UseParensForNegativeNumbers As VbTriState = vbUseDefault, _
    Optional ByVal GroupDigits As VbTriState = vbUseDefault _
) As String
Attribute FormatNumber.VB_Pure = True
End Function

Public Function FormatPercent( _
    ByVal Expression As Variant, _
    Optional ByVal NumDigitsAfterDecimal As Long = -1, _
    Optional ByVal IncludeLeadingDigit As VbTriState = vbUseDefault, _
    Optional ByVal UseParensForNegativeNumbers As VbTriState = vbUseDefault, _
    Optional ByVal GroupDigits As VbTriState = vbUseDefault _
) As String
Attribute FormatPercent.VB_Pure = True
End Function

' A call of InStr or InStrB with two arguments leaves out Start.
Public Function InStr( _
    Optional ByVal Start As Long = 1, _
    Optional ByVal String1 As Variant, _
    Optional ByVal String2 As Variant, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As Variant
Attribute InStr.VB_Pure = True
End Function

Public Function InStr_Typed( _
    Optional ByVal Start As Long = 1, _
    Optional ByVal String1 As String, _
    Optional ByVal String2 As String, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As Long
Attribute InStr_Typed.VB_Pure = True
Attribute InStr_Typed.VB_SafeRanges = "Start 1 To 1073741824, Compare 0 To 1"
End Function

Public Function InStrB( _
    Optional ByVal Start As Long = 1, _
    Optional ByVal String1 As Variant, _
    Optional ByVal String2 As Variant, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As Variant
Attribute InStrB.VB_Pure = True
End Function

Public Function InStrB_Typed( _
    Optional ByVal Start As Long = 1, _
    Optional ByVal String1 As String, _
    Optional ByVal String2 As String, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As Long
Attribute InStrB_Typed.VB_Pure = True
End Function

Public Function InStrRev( _
    ByVal StringCheck As String, _
    ByVal StringMatch As String, _
    Optional ByVal Start As Long = -1, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As Long
Attribute InStrRev.VB_Pure = True
End Function

Public Function Join(ByVal SourceArray As Variant, Optional ByVal Delimiter As String = " ") As String
Attribute Join.VB_Pure = True
End Function

Public Function LCase(ByVal [String] As Variant) As Variant
Attribute LCase.VB_Pure = True
End Function

Public Function LCase$(ByVal [String] As String) As String
Attribute LCase.VB_Pure = True
Attribute LCase.VB_NeverFails = True
End Function

Public Function Left(ByVal [String] As Variant, ByVal Length As Long) As Variant
Attribute Left.VB_Pure = True
End Function

Public Function Left$(ByVal [String] As String, ByVal Length As Long) As String
Attribute Left.VB_Pure = True
Attribute Left.VB_SafeRanges = "Length 0 To 1073741824"
End Function

Public Function LeftB(ByVal [String] As Variant, ByVal Length As Long) As Variant
Attribute LeftB.VB_Pure = True
End Function

Public Function LeftB$(ByVal [String] As String, ByVal Length As Long) As String
Attribute LeftB.VB_Pure = True
End Function

Public Function Len(ByVal Expression As Variant) As Variant
Attribute Len.VB_Pure = True
End Function

Public Function Len_Typed(ByVal Expression As String) As Long
Attribute Len_Typed.VB_Pure = True
Attribute Len_Typed.VB_NeverFails = True
End Function

Public Function LenB(ByVal Expression As Variant) As Variant
Attribute LenB.VB_Pure = True
End Function

Public Function LenB_Typed(ByVal Expression As String) As Long
Attribute LenB_Typed.VB_Pure = True
Attribute LenB_Typed.VB_NeverFails = True
End Function

Public Function LTrim(ByVal [String] As Variant) As Variant
Attribute LTrim.VB_Pure = True
End Function

Public Function LTrim$(ByVal [String] As String) As String
Attribute LTrim.VB_Pure = True
Attribute LTrim.VB_NeverFails = True
End Function

Public Function Mid(ByVal [String] As Variant, ByVal Start As Long, Optional ByVal Length As Long) As Variant
Attribute Mid.VB_Pure = True
End Function

Public Function Mid$(ByVal [String] As String, ByVal Start As Long, Optional ByVal Length As Long) As String
Attribute Mid.VB_Pure = True
Attribute Mid.VB_SafeRanges = "Start 1 To 1073741824, Length 0 To 1073741824"
End Function

Public Function MidB(ByVal [String] As Variant, ByVal Start As Long, Optional ByVal Length As Long) As Variant
Attribute MidB.VB_Pure = True
End Function

Public Function MidB$(ByVal [String] As String, ByVal Start As Long, Optional ByVal Length As Long) As String
Attribute MidB.VB_Pure = True
End Function

Public Function MonthName(ByVal Month As Long, Optional ByVal Abbreviate As Boolean = False) As String
Attribute MonthName.VB_Pure = True
End Function

Public Function Replace( _
    ByVal Expression As String, _
    ByVal Find As String, _
    ByVal Replace As String, _
    Optional ByVal Start As Long = 1, _
    Optional ByVal Count As Long = -1, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As String
Attribute Replace.VB_Pure = True
End Function

Public Function Right(ByVal [String] As Variant, ByVal Length As Long) As Variant
Attribute Right.VB_Pure = True
End Function

Public Function Right$(ByVal [String] As String, ByVal Length As Long) As String
Attribute Right.VB_Pure = True
Attribute Right.VB_SafeRanges = "Length 0 To 1073741824"
End Function

Public Function RightB(ByVal [String] As Variant, ByVal Length As Long) As Variant
Attribute RightB.VB_Pure = True
End Function

Public Function RightB$(ByVal [String] As String, ByVal Length As Long) As String
Attribute RightB.VB_Pure = True
End Function

Public Function RTrim(ByVal [String] As Variant) As Variant
Attribute RTrim.VB_Pure = True
End Function

Public Function RTrim$(ByVal [String] As String) As String
Attribute RTrim.VB_Pure = True
Attribute RTrim.VB_NeverFails = True
End Function

Public Function Space$(ByVal Number As Long) As String
Attribute Space.VB_Pure = True
End Function

Public Function Split( _
    ByVal Expression As String, _
    Optional ByVal Delimiter As String = " ", _
    Optional ByVal Limit As Long = -1, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As String()
Attribute Split.VB_Pure = True
End Function

Public Function StrComp( _
    ByVal String1 As Variant, _
    ByVal String2 As Variant, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As Variant
Attribute StrComp.VB_Pure = True
End Function

Public Function StrComp_Typed( _
    ByVal String1 As String, _
    ByVal String2 As String, _
    Optional ByVal Compare As VbCompareMethod = -1 _
) As Integer
Attribute StrComp_Typed.VB_Pure = True
End Function

Public Function StrConv( _
    ByVal [String] As Variant, _
    ByVal Conversion As VbStrConv, _
    Optional ByVal LocaleID As Long = 0 _
) As Variant
Attribute StrConv.VB_Pure = True
End Function

Public Function StrConv_Typed( _
    ByVal [String] As String, _
    ByVal Conversion As VbStrConv, _
    Optional ByVal LocaleID As Long = 0 _
) As String
Attribute StrConv_Typed.VB_Pure = True
End Function

Public Function String(ByVal Number As Long, ByVal Character As Variant) As Variant
Attribute String.VB_Pure = True
End Function

Public Function String$(ByVal Number As Long, ByVal Character As Variant) As String
Attribute String.VB_Pure = True
End Function

Public Function StrReverse(ByVal Expression As String) As String
Attribute StrReverse.VB_Pure = True
Attribute StrReverse.VB_NeverFails = True
End Function

Public Function Trim(ByVal [String] As Variant) As Variant
Attribute Trim.VB_Pure = True
End Function

Public Function Trim$(ByVal [String] As String) As String
Attribute Trim.VB_Pure = True
Attribute Trim.VB_NeverFails = True
End Function

Public Function UCase(ByVal [String] As Variant) As Variant
Attribute UCase.VB_Pure = True
End Function

Public Function UCase$(ByVal [String] As String) As String
Attribute UCase.VB_Pure = True
Attribute UCase.VB_NeverFails = True
End Function

Public Function WeekdayName( _
    ByVal Weekday As Long, _
    Optional ByVal Abbreviate As Boolean = False, _
    Optional ByVal FirstDayOfWeek As VbDayOfWeek = vbUseSystemDayOfWeek _
) As String
Attribute WeekdayName.VB_Pure = True
End Function
