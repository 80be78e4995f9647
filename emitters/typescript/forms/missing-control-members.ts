import { words } from "./missing-members.js";

/** What the libraries of ActiveX controls declare and the runtime lacks. */
export const missingControlMembers: Readonly<Record<string, readonly string[]>> = {
  "MSAdodcLib.Adodc": ["Orientation"],
  "MSComCtl2.DTPicker": ["CloseUp", "DropDown"],
  "MSComCtl2.MonthView": ["MultiSelect"],
  "MSComDlg.CommonDialog": words("HelpCommand HelpContext HelpFile HelpKey ShowHelp"),
  "MSComctlLib.ImageList": ["hImageList"],
  "MSComctlLib.ListView": words("AllowColumnReorder Arrange HotTracking"),
  "MSComctlLib.StatusBar": ["PanelDblClick"],
  "MSComctlLib.TabStrip": ["MultiRow", "Placement"],
  "MSComctlLib.Toolbar": words("AllowCustomize HotImageList Wrappable"),
  "MSComctlLib.TreeView": ["HotTracking"],
  "MSDataGridLib.DataGrid": words("AllowRowSizing ColResize Splits TabAction"),
  "MSDataListLib.DataCombo": ["MatchEntry"],
  "MSDataListLib.DataList": ["Locked", "MatchEntry"],
  "MSFlexGridLib.MSFlexGrid": words("CellPictureAlignment GridLinesFixed TextStyle"),
  "MSMask.MaskEdBox": words("AllowPrompt AutoTab ClipMode"),
  "TabDlg.SSTab": ["TabOrientation", "TabPicture"],
  "VB.ActiveXControl": ["OLEDragMode"],
};
