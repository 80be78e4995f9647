export const words = (text: string): string[] => text.split(" ");

const binding = words("DataChanged DataField DataFormat DataMember DataSource");
const dde = words(
  "LinkItem LinkMode LinkTimeout LinkTopic LinkClose LinkError LinkNotify LinkOpen LinkExecute LinkPoke LinkRequest LinkSend",
);

/** What the libraries of forms declare and the runtime lacks. */
export const missingFormMembers: Readonly<Record<string, readonly string[]>> = {
  "VB.ComboBox": ["IMEMode"],
  "VB.Data": ["Resize"],
  "VB.Form": [
    ...words("LinkClose LinkError LinkExecute LinkMode LinkOpen LinkTopic Palette PaletteMode"),
    ...words("WhatsThisButton WhatsThisHelp WhatsThisMode"),
  ],
  "VB.FormGlobals": ["Licenses"],
  "VB.Forms": ["Add"],
  "VB.Image": ["OLEDragMode"],
  "VB.Label": dde,
  "VB.Licenses": ["Add", "Count", "Remove", "_NewEnum"],
  "VB.ListBox": ["Columns"],
  "VB.ListControl": ["OLEDragMode"],
  "VB.OLE": [
    ...words("Action AppIsRunning AutoActivate AutoVerbMenu BackStyle BorderStyle Class Close Copy CreateEmbed"),
    ...words("CreateLink Data DataChanged DataField DataText Delete DisplayType DoVerb FetchVerbs FileNumber"),
    ...words("Format HostName InsertObjDlg LpOleObject MiscFlags OLEDropAllowed OLEType OLETypeAllowed Object"),
    ...words("ObjectAcceptFormats ObjectAcceptFormatsCount ObjectGetFormats ObjectGetFormatsCount ObjectMove"),
    ...words("ObjectVerbFlags ObjectVerbs ObjectVerbsCount Paste PasteOK PasteSpecialDlg Picture ReadFromFile"),
    ...words("Resize SaveToFile SaveToOle1File SizeMode SourceDoc SourceItem Update UpdateOptions Updated Verb"),
  ],
  "VB.PictureBox": [...dde, "IMEMode", "Negotiate", "OLEDragMode"],
  "VB.PointerControl": ["ShowWhatsThis"],
  "VB.TextBox": [...dde, "OLEDragMode"],
  "VB.UserControl": [
    ...binding,
    ...words("AsyncRead AsyncReadComplete AsyncReadProgress CancelAsyncRead ClipBehavior DataMemberChanged"),
    ...words("DataMembers GetDataMember HitBehavior HitTest Hyperlink MaskColor MaskPicture Palette PaletteMode"),
    ...words("PropertyPages"),
  ],
  "VB.UserDocument": [
    ...words("ContinuousScroll HScrollSmallChange MinHeight MinWidth Scroll ScrollBars SetViewport"),
    ...words("VScrollSmallChange ViewportHeight ViewportLeft ViewportTop ViewportWidth"),
  ],
  "VB.VBControlExtender": [...binding, "ObjectEvent", "ShowWhatsThis"],
  "VBRUN.AmbientProperties": ["Palette"],
  "VBRUN.AsyncProperty": words("AsyncType BytesMax BytesRead PropertyName Status StatusCode Target Value"),
  "VBRUN.EventInfo": ["EventParameters", "Name"],
  "stdole.StdPicture": ["Render"],
};
