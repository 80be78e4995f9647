VERSION 1.0 CLASS
Attribute VB_Name = "PropertyPage"
Attribute VB_Base = "Form"

Public Changed As Boolean

Public Event ApplyChanges()
Public Event EditProperty(ByVal PropertyName As String)
Public Event SelectionChanged()

Public Property Get SelectedControls() As Controls
Attribute SelectedControls.VB_NeverNothing = True
End Property
