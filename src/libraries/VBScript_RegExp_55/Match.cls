VERSION 1.0 CLASS
Attribute VB_Name = "Match"

Public Property Get Value() As String
Attribute Value.VB_UserMemId = 0
End Property

Public Property Get FirstIndex() As Long
End Property

Public Property Get Length() As Long
End Property

Public Property Get SubMatches() As SubMatches
Attribute SubMatches.VB_NeverNothing = True
End Property
