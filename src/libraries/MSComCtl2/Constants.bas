Attribute VB_Name = "Constants"

Public Enum FormatConstants
    dtpLongDate = 0
    dtpShortDate = 1
    dtpTime = 2
    dtpCustom = 3
End Enum

Public Enum DayConstants
    mvwSunday = 1
    mvwMonday = 2
    mvwTuesday = 3
    mvwWednesday = 4
    mvwThursday = 5
    mvwFriday = 6
    mvwSaturday = 7
End Enum

Public Enum OrientationConstants
    cc2OrientationVertical = 0
    cc2OrientationHorizontal = 1
End Enum
