VERSION 1.0 CLASS
Attribute VB_Name = "Dictionary"
Attribute VB_Aliases = "IDictionary"
Attribute VB_Creatable = True
Attribute VB_ProgId = "Scripting.Dictionary"

Public Property Get Item(ByVal Key As Variant) As Variant
Attribute Item.VB_UserMemId = 0
End Property

Public Property Let Item(ByVal Key As Variant, ByVal Value As Variant)
End Property

Public Property Set Item(ByVal Key As Variant, ByVal Value As Variant)
End Property

Public Property Let Key(ByVal Key As Variant, ByVal NewKey As Variant)
End Property

Public Property Get Count() As Long
Attribute Count.VB_NeverFails = True
End Property

Public Property Get CompareMode() As CompareMethod
End Property

Public Property Let CompareMode(ByVal Value As CompareMethod)
End Property

Public Property Get HashVal(ByVal Key As Variant) As Variant
End Property

Public Sub Add(ByVal Key As Variant, ByVal Item As Variant)
End Sub

Public Function Exists(ByVal Key As Variant) As Boolean
End Function

Public Function Items() As Variant
End Function

Public Function Keys() As Variant
End Function

Public Sub Remove(ByVal Key As Variant)
End Sub

Public Sub RemoveAll()
End Sub

Public Function [_NewEnum]() As Object
Attribute [_NewEnum].VB_UserMemId = -4
End Function
