VERSION 1.0 CLASS
Attribute VB_Name = "MonthView"
Attribute VB_Base = "VB.ActiveXControl"

Public Day As Integer
Public MaxDate As Date
Public MinDate As Date
Public Month As Integer
Public MultiSelect As Boolean
Public ShowToday As Boolean
Public StartOfWeek As Long
Public Year As Integer

Public Event Click()
Public Event DateClick(ByVal DateClicked As Date)
Public Event DateDblClick(ByVal DateDblClicked As Date)
Public Event DblClick()
Public Event SelChange(ByVal StartDate As Date, ByVal EndDate As Date, Cancel As Boolean)

Public Property Get Value() As Date
Attribute Value.VB_UserMemId = 0
End Property

Public Property Let Value(ByVal NewValue As Date)
End Property

Public Property Get DayOfWeek() As Long
End Property

Public Property Get Week() As Integer
End Property
