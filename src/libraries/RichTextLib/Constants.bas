Attribute VB_Name = "Constants"

Public Enum LoadSaveConstants
    rtfRTF = 0
    rtfText = 1
End Enum

Public Enum FindConstants
    rtfWholeWord = 2
    rtfMatchCase = 4
    rtfNoHighlight = 8
End Enum

Public Enum SelAlignmentConstants
    rtfLeft = 0
    rtfRight = 1
    rtfCenter = 2
End Enum

Public Enum AppearanceConstants
    rtfFlat = 0
    rtfThreeD = 1
End Enum

Public Enum BorderStyleConstants
    rtfNoBorder = 0
    rtfFixedSingle = 1
End Enum

Public Enum ScrollBarsConstants
    rtfNone = 0
    rtfHorizontal = 1
    rtfVertical = 2
    rtfBoth = 3
End Enum

Public Enum MousePointerConstants
    rtfDefault = 0
    rtfArrow = 1
    rtfCross = 2
    rtfIBeam = 3
    rtfHourglass = 11
    rtfCustom = 99
End Enum

Public Enum OLEDragConstants
    rtfOLEDragManual = 0
    rtfOLEDragAutomatic = 1
End Enum

Public Enum OLEDropConstants
    rtfOLEDropNone = 0
    rtfOLEDropManual = 1
    rtfOLEDropAutomatic = 2
End Enum
