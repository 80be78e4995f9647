import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { prepareRun } from "../../src/pipeline/run.js";
import { newDatabase } from "../runtime/data/support.js";
import { scratch, writeFiles } from "../scratch.js";
import { form, project } from "../vb.js";

const objects = [
  "67397AA1-7FB1-11D0-B148-00A0C922E820",
  "CDE57A40-8B86-11D0-B3C6-00A0C90AEA82",
  "F0D2F211-CCB0-11D0-A316-00AA00688B10",
  "5E9E78A0-531B-11CF-91F6-C2863C385E30",
  "BDC217C8-ED16-11CD-956C-0000C04E4C0A",
  "F9043C88-F6F2-101A-A3C9-08002B2F49FB",
  "6B7E6392-850A-101B-AFC0-4210102A8DA7",
  "86CF1D34-0C5F-11D2-A9FC-0000F8754DA1",
  "C932BA88-4374-101B-A56C-00AA003668DC",
  "3B7C8863-D78F-101B-B9B5-04021C009402",
  "0ECD9B60-23AA-11D0-B351-00A0C9055D8E",
  "00028C01-0000-0000-0000-000000000046",
  "3D5C6BF0-69A3-11D0-B393-00A0C9055D8E",
  "6B263850-900B-11D0-9484-00A0C91110ED",
].map((guid) => `Object={${guid}}#1.0#0; control.ocx`);
const ado = String.raw`Reference=*\G{00000205-0000-0010-8000-00AA006D2EA4}#2.5#0#msado25.tlb#ADO`;
const block = (head, ...lines) => `Begin ${head}\nWidth = 4000\nHeight = 2000\n${lines.join("\n")}\nEnd\n`;
const fruit = `Dim Rows As New ADODB.Recordset
  Sub Fill()
    Rows.Fields.Append "Id", adInteger: Rows.Fields.Append "Name", adVarWChar, 20: Rows.Open
    Rows.AddNew Array("Id", "Name"), Array(7, "Fig"): Rows.AddNew Array("Id", "Name"), Array(9, "Plum"): Rows.MoveFirst
  End Sub\n`;

const group = (name, ...lines) => `BeginProperty ${name}\n${lines.join("\n")}\nEndProperty`;
const jet = "Provider=Microsoft.Jet.OLEDB.4.0;Data Source=Shop.mdb";
const adodc = (name, table, ...more) =>
  block(`MSAdodcLib.Adodc ${name}`, `Connect = "${jet}"`, `RecordSource = "${table}"`, ...more);

/** The records of Bindings.frx, each of which ties a control's rows to a source. */
const sources = ["Stock", "MakerRows", "Tables"];
const bindingRecord = (name) =>
  Buffer.concat([Buffer.from("c6fa010068000000", "hex"), Buffer.from([name.length]), Buffer.from(name)], 32);
const rowsFrom = (name) => `Bindings = "Bindings.frx":${(32 * sources.indexOf(name)).toString(16).padStart(4, "0")}`;

const command = (name, text, ...more) => [
  `CommandName = "${name}"`,
  `CommandText = "${text}"`,
  'ActiveConnectionName = "Link"\nCommandType = 1\nIsRSReturning = -1',
  ...more,
];
const environment = `VERSION 5.00
Begin {C0E45035-5775-11D0-B388-00A0C9055D8E} Tables
${group("Connection1", 'ConnectionName = "Link"', 'ConnectionSource = "Data Source=Elsewhere.mdb"')}
${group("Recordset1", ...command("Makers", "SELECT Name FROM Makers ORDER BY Code"))}
${group("Recordset2", ...command("ByCode", "SELECT Name FROM Makers WHERE Code = ?", group("P1", 'RealName = "?"\nDataType = 202\nSize = 5')))}
${group("Recordset3", ...command("Grouped", "SELECT * FROM Items", "Grouping = -1"))}
End
Attribute VB_Name = "Tables"
Attribute VB_PredeclaredId = True
Private Sub DataEnvironment_Initialize()
Link.ConnectionString = "${jet}"
End Sub
`;

/** Each is a form. `run` is the body of its procedure Run, and `steps` what a user does after that. */
const cases = {
  Binding: {
    controls: [block("VB.TextBox Box", 'DataField = "Name"'), block("MSDataGridLib.DataGrid Grid")],
    code: fruit,
    run: `Call Fill: Dim Twin As New ADODB.Recordset: Set Twin.DataSource = Rows: Say Twin!Name
      Set Box.DataSource = Rows: Set Grid.DataSource = Rows.DataSource
      Box = "Date": Say Box.DataChanged: Rows.MoveNext: Say Box
      Box = "Lost": Rows.CancelUpdate: Say Box
      Rows.MoveFirst: Say Grid.Columns("Name").Text: Rows!Name = "Lime": Say Box
      Rows.AddNew: Say "[" & Box & "]": Rows.CancelUpdate`,
    steps: 'yield user.pick("Binding.Grid", "Plum"); console.log(user.read("Binding.Box"));',
    output: "Fig True Plum Plum Date Lime [] Plum",
  },
  Pictured: {
    controls: [block("VB.PictureBox Pad", "AutoRedraw = -1"), block("VB.Image Photo", 'DataField = "Face"')],
    code: "",
    run: `Dim Rows As New ADODB.Recordset, Late As Object
      Rows.Fields.Append "Face", adLongVarBinary: Rows.Open: Set Photo.DataSource = Rows
      Pad.PSet (0, 0), vbRed: Rows.AddNew: Set Photo.Picture = Pad.Image: Rows.AddNew: Say Photo.Picture.Type
      Rows.MoveFirst: Pad.Cls: Pad.PaintPicture Photo.Picture, 0, 0: Say Hex(Pad.Point(0, 0))
      Set Late = Rows: Late.Update("Face") = Null: Say Photo.Picture.Type`,
    steps: "",
    output: "0 FF 0",
  },
  Lookup: {
    controls: [block("MSDataListLib.DataCombo Combo", "Style = 2", 'ListField = "Name"', 'BoundColumn = "Id"')],
    code: `${fruit}Sub Combo_Click(Area As Integer): Say Area: Say Combo.BoundText: End Sub`,
    run: "Call Fill: Set Combo.RowSource = Rows: Combo.BoundText = 9: Say Combo: Rows.Bookmark = Combo.SelectedItem: Say Rows!Id",
    steps: 'yield user.choose("Lookup.Combo", "Fig");',
    output: "Plum 9 2 7",
  },
  DaoBinding: {
    controls: [
      block(
        "VB.Data Stock",
        'DatabaseName = "Elsewhere.mdb"',
        'RecordSource = "SELECT Name, Stock FROM Items WHERE Id > 1"',
      ),
      block("VB.TextBox Box", 'DataField = "Name"', 'DataSource = "Stock"'),
      block("MSDBGrid.DBGrid Grid", rowsFrom("Stock")),
    ],
    code: `Sub Form_Load(): Stock.DatabaseName = "Shop.mdb": Say Stock.Recordset Is Nothing: End Sub
      Sub Stock_Validate(Action As Integer, Save As Integer)
        Say Action & "/" & Save: If Box = "bad" Then Action = vbDataActionCancel
      End Sub
      Sub Stock_Reposition(): Say "[" & Box & "]": End Sub`,
    run: `Box = "Nut": Stock.Recordset.MoveNext: Box = "bad": Stock.Recordset.MoveFirst: Say Err: Stock.UpdateControls
      Stock.Recordset.AddNew: Box = "Pin": Stock.UpdateRecord
      Say Stock.Database.OpenRecordset("SELECT Stock FROM Items WHERE Name = 'Pin'")(0)
      With Stock.Database.OpenRecordset("Items"): .Edit: .Stock = 77: Say .Stock: .CancelUpdate: End With`,
    steps: 'yield user.pick("DaoBinding.Stock", "First"); yield user.pick("DaoBinding.Grid", "Pin");',
    output: "True [nut] 3/-1 [Écrou] 1/-1 3426 5/0 [] [Écrou] 5 77 1/0 [Nut] 9/0 [Pin]",
  },
  Designed: {
    controls: [
      block(
        "MSDataListLib.DataCombo Maker",
        rowsFrom("MakerRows"),
        'DataField = "Maker"\nDataSource = "ItemRows"',
        'ListField = "Name"\nBoundColumn = "Code"\nStyle = 2',
      ),
      block("MSDataListLib.DataList Makers", rowsFrom("MakerRows"), 'ListField = "Name"\nBoundColumn = "Code"'),
      block(
        "VB.TextBox Price",
        'DataField = "Price"\nDataSource = "ItemRows"',
        group("DataFormat", 'Type = 1\nFormat = "$0.00"'),
      ),
      block(
        "VB.Label Sold",
        'DataField = "Sold"\nDataSource = "ItemRows"',
        group("DataFormat", 'Type = 5\nTrueValue = "gone"\nFalseValue = "here"'),
      ),
      adodc("ItemRows", "SELECT * FROM Items WHERE Id IN (1, 3)"),
      adodc("MakerRows", "Makers"),
    ],
    code: `Sub Makers_Click(): Say Makers.BoundText: End Sub
      Sub ItemRows_MoveComplete(ByVal Why As EventReasonEnum, ByVal E As ADODB.Error, S As EventStatusEnum, ByVal R As Recordset)
        If Visible And Not R.EOF Then Say Maker & Price & Sold
      End Sub`,
    run: 'Say Maker: Price = "$1.5"',
    steps: `yield user.choose("Designed.Maker", "Zenith"); yield user.choose("Designed.Makers", "Acme");
      for (const arrow of ["Next", "Next", "Previous"]) yield user.pick("Designed.ItemRows", arrow);`,
    output: "Acme A Étoile$0.20here Étoile$0.20here Zenith$1.50gone",
  },
  Environment: {
    controls: [
      block("VB.TextBox Box", 'DataField = "Name"\nDataMember = "Makers"\nDataSource = "Tables"'),
      block("MSHierarchicalFlexGridLib.MSHFlexGrid Grid", rowsFrom("Tables"), 'DataMember = "Makers"'),
    ],
    code: `Dim WithEvents Loud As StdDataFormat
      Sub Loud_Format(ByVal Passing As StdDataValue): Passing.Value = UCase(Passing.Value): End Sub`,
    run: `Say Grid.Rows & Grid.TextMatrix(0, 1) & Grid.TextMatrix(3, 1): Tables.rsMakers.MoveNext: Say Box
      Set Loud = New StdDataFormat: Set Box.DataFormat = Loud: Tables.ByCode "z": Box.DataMember = "ByCode": Say Box
      Tables.ByCode "a": Say Err: Unload Tables: Say Tables.Link.State`,
    steps: "",
    output: "4NameZenith Étoile ZENITH 3705 0",
  },
  GridRows: {
    controls: [block("MSDataGridLib.DataGrid Grid", "AllowAddNew = -1\nAllowDelete = -1")],
    code: `${fruit}Sub Grid_OnAddNew(): Rows!Id = 11: End Sub
      Sub Grid_BeforeColUpdate(ByVal At As Integer, Old As Variant, Cancel As Integer): Say Grid.Columns(At): End Sub
      Sub Grid_AfterInsert(): Say Rows.RecordCount: End Sub
      Sub Grid_AfterDelete(): Say Rows.Clone.GetString(, , ",", ";"): End Sub`,
    run: "Call Fill: Set Grid.DataSource = Rows: Grid.SetFocus",
    steps: `yield user.pick("GridRows.Grid", "Plum"); yield user.press("{DOWN}{UP}{DOWN}Yuzu{UP}");
      yield user.pick("GridRows.Grid", "Row 1"); yield user.press("{DEL}"); console.log(user.read("GridRows.Grid"));`,
    output: "Yuzu 3 9,Plum;11,Yuzu; Plum",
  },
  Flex: {
    controls: [block("MSFlexGridLib.MSFlexGrid Grid", "Rows = 1", 'FormatString = "|<Name|>Count"')],
    code: "Sub Grid_Click(): Say Grid.Row & Grid.Col: End Sub",
    run: `Grid.AddItem vbTab & "a" & vbTab & 10: Grid.AddItem vbTab & "b" & vbTab & 9
      Grid.Col = 2: Grid.Sort = flexSortNumericAscending: Say Grid.TextMatrix(1, 1): Say Grid.TextMatrix(0, 2)
      Say Grid.TextMatrix(3, 0): Say Err`,
    steps: 'yield user.pick("Flex.Grid", "a");',
    output: "b Count 381 21",
  },
  Merged: {
    controls: [block("MSHierarchicalFlexGridLib.MSHFlexGrid Grid", "Rows = 4")],
    code: "Sub Grid_Click(): Say Grid.Row: End Sub",
    run: `Grid.ColWidth(2) = 600: Grid.Cols = 3: Say Grid.ColWidth(2): Grid.CellFontItalic = True: Say Grid.CellFontItalic
      Grid.MergeCells = 1: Grid.MergeCol(1) = True: Grid.TextMatrix(2, 1) = "a": Grid.TextMatrix(3, 1) = "a"
      Grid.ColAlignment = 4: Say Grid.ColAlignment(2)`,
    steps: `try { yield user.pick("Merged.Grid", "3,1"); } catch { console.log("merged"); } yield user.pick("Merged.Grid", "3,2");`,
    output: "600 True 4 merged 3",
  },
  Lists: {
    controls: [block("ComctlLib.ListView List", "View = 3"), block("ComctlLib.TreeView Tree")],
    code: `Sub List_ItemClick(ByVal Item As ComctlLib.ListItem): Say Item.Index: End Sub
      Sub Tree_NodeClick(ByVal Node As Node): Say Node.FullPath: End Sub`,
    run: `List.ColumnHeaders.Add , , "Name": List.ColumnHeaders.Add , , "Size"
      List.ListItems.Add(, "p", "pear").SubItems(1) = "3": List.ListItems.Add , , "Apple": List.Sorted = True
      Say List.ListItems(1): Say List.ListItems("p").SubItems(1): List.ListItems.Add , "p": Say Err
      Tree.Nodes.Add , , "r", "Root": Tree.Nodes.Add "r", tvwChild, "c", "Cut": Tree.Nodes.Add "c", tvwChild
      Tree.Nodes.Add("c", tvwPrevious, , "Leaf").EnsureVisible: Tree.Nodes.Remove "c": Say Tree.Nodes.Count
      Set Tree.Nodes.Add(, , , "Twig").Parent = Tree.Nodes("r"): Set Tree.DropHighlight = Tree.Nodes("r").Child
      Say Tree.DropHighlight.FullPath`,
    steps: 'yield user.pick("Lists.List", "pear"); yield user.pick("Lists.Tree", "Leaf");',
    output: String.raw`Apple 3 35602 2 Root\Twig 2 Root\Leaf`,
  },
  Pages: {
    controls: [
      block(
        "TabDlg.SSTab Book",
        'Tabs = 2\nTabHeight = 635\nTabCaption(1) = "&Two"\nTab(1).Control(0) = "Box"\nTab(1).ControlCount = 1',
        block("VB.TextBox Box", "Left = -74880"),
      ),
      block("ComctlLib.TabStrip Strip"),
    ],
    code: `Sub Book_Click(PreviousTab As Integer): Say PreviousTab & Book.Tab: Say Box.Left: End Sub
      Sub Strip_Click(): Say Strip.SelectedItem.Key: End Sub`,
    run: 'Strip.Tabs.Add , "a", "A": Strip.Tabs.Add , "b", "B": Say Book.TabHeight',
    steps: 'yield user.pick("Pages.Book", "Two"); yield user.pick("Pages.Strip", "B");',
    output: "360 01 120 b",
  },
  Values: {
    controls: [
      block("MSComCtl2.DTPicker Picker", "Format = 16515073", "CurrentDate = 36526"),
      block("MSComCtl2.UpDown Spin", 'BuddyControl = "Box"', "SyncBuddy = -1", "Max = 2", "Wrap = -1"),
      block("VB.TextBox Box"),
      block("ComctlLib.ProgressBar Bar"),
      block("ComctlLib.Slider Knob"),
    ],
    code: "Sub Picker_Change(): Say Picker: End Sub\nSub Spin_UpClick(): Say Box: End Sub",
    run: "Picker.Day = 31: Spin = 2: Say Box: Bar = 101: Say Err: Knob = 99: Say Knob: Picker.SetFocus",
    steps: 'yield user.press("{UP}"); yield user.pick("Values.Spin", "Up");',
    output: "2 380 10 2/29/2000 0",
  },
  Texts: {
    controls: [
      block("MSMask.MaskEdBox Code", 'Mask = ">??-##"'),
      block("RichTextLib.RichTextBox Rich", String.raw`TextRTF = "{\rtf1{\fonttbl{\f0 Arial;}}\b Caf\'e9\b0 s\par }"`),
    ],
    code: "Sub Code_ValidationError(Text As String, At As Integer): Say At: End Sub",
    run: 'Say Code: Code = "x": Say Err: Say Rich.Text: Say Rich.Find("FÉ"): Code.SetFocus',
    steps: 'yield user.press("a1b23"); console.log(user.read("Texts.Code", "text"));',
    output: "__-__ 380 Cafés 2 1 AB-23",
  },
  Formatted: {
    controls: [
      block("RichTextLib.RichTextBox Rich"),
      block("RichTextLib.RichTextBox Copy"),
      block("MSMask.MaskEdBox Amount", 'Format = "0.00"'),
    ],
    code: "",
    run: String.raw`Rich.SelText = "one ": Rich.SelBold = True: Rich.SelColor = vbRed: Rich.SelText = "two" & vbCrLf & "é{"
      Rich.SelAlignment = rtfCenter: Rich.SaveFile "note.rtf": Copy.LoadFile "note.rtf": Say Copy.Text = Rich.Text
      Copy.SelLength = 6: Say IsNull(Copy.SelBold) & Copy.SelAlignment
      Copy.Find "two", 0: Say Copy.SelBold & Hex(Copy.SelColor): Rich.Text = "": Rich.SelRTF = Copy.SelRTF
      Rich.SelStart = 1: Say Rich.Text & Rich.SelBold: Copy.SelStart = 99: Say Copy.SelAlignment
      Copy = "{\rtf1{\fonttbl{\f0\fcharset204 Arial;}}\li300\fi-100\fs30\'c4\u8364?{\pict 00}\par }"
      Say Copy.Text & Copy.SelFontName & Copy.SelFontSize & "/" & Copy.SelIndent: Say InStr(Copy, "{\pict 00}") > 0
      Copy.LoadFile "none.rtf": Say Err: Amount = "3.5": Say Amount.FormattedText`,
    steps: "",
    output: "True True0 TrueFF twoTrue 2 Д€ Arial15/200 True 75 3.50",
  },
  Choices: {
    controls: [block("MSComDlg.CommonDialog Dialog", "Min = 1\nMax = 9"), block("VB.CommandButton Ask")],
    code: `Sub Ask_Click()
        Dialog.ShowColor: Dialog.ShowFont: Dialog.ShowPrinter
        With Dialog: Say Hex(.Color) & .FontName & .FontSize & .FontBold: Say .Flags & .FromPage & .ToPage & .Copies: End With
        Say Printer.Orientation
      End Sub`,
    run: "",
    steps: `yield user.click("Choices.Ask"); yield user.click("Swatch2"); yield user.click("OK");
      yield user.choose("Font", "Tahoma"); yield user.click("Bold"); yield user.type("Size", "14\\n");
      yield user.click("PrintDialog.Pages"); yield user.choose("Orientation", "Landscape"); yield user.type("From", "10\\n");
      yield user.answer("OK"); yield user.type("From", "4"); yield user.type("Copies", "3\\n");`,
    output: "FFTahoma14True 2493 2",
  },
  Files: {
    controls: [block("MSComDlg.CommonDialog Dialog", "CancelError = -1"), block("VB.CommandButton Ask")],
    code: `Sub Ask_Click()
        On Error Resume Next
        Dialog.ShowSave
        Say IIf(Err, Err.Number, Dialog.FileTitle)
      End Sub`,
    run: 'Dialog.Filter = "Text|*.txt"',
    steps: `yield user.click("Files.Ask"); yield user.type("FileName", "notes\\n");
      yield user.click("Files.Ask"); yield user.press("{ESC}");`,
    output: "notes.txt 32755",
  },
  ButtonMenus: {
    controls: [
      block(
        "MSComctlLib.Toolbar Tools",
        group(
          "Buttons",
          "NumButtons = 1",
          group(
            "Button1",
            'Caption = "New"\nStyle = 5',
            group("ButtonMenus", "NumButtonMenus = 1", group("ButtonMenu1", 'Key = "a"\nText = "&Letter"')),
          ),
        ),
      ),
    ],
    code: `Sub Tools_ButtonDropDown(ByVal Button As MSComctlLib.Button): Button.ButtonMenus.Add , , "Memo" & Button.ButtonMenus.Count: End Sub
      Sub Tools_ButtonMenuClick(ByVal Item As MSComctlLib.ButtonMenu): Say Item.Parent & Item.Index & Item.Key: End Sub`,
    run: `With Tools.Buttons.Add(, , , tbrPlaceholder): .Width = 900: Say .Width
      Say .Left = Tools.Buttons(1).Left + Tools.Buttons(1).Width: End With`,
    steps: `for (const text of ["▾", "Letter", "▾", "Memo2", "▾"]) yield user.pick("ButtonMenus.Tools", text);
      yield user.press("{ESC}"); yield user.pick("ButtonMenus.Tools", "New");`,
    output: "900 True New1a New3",
  },
  Labels: {
    controls: [block("MSComctlLib.TreeView Tree"), block("MSComctlLib.ListView List", "View = 3")],
    code: `Sub Tree_AfterLabelEdit(Cancel As Integer, NewString As String): Cancel = NewString = "no": Say NewString: End Sub
      Sub List_BeforeLabelEdit(Cancel As Integer): Say "before": End Sub
      Sub List_ColumnClick(ByVal Header As MSComctlLib.ColumnHeader): Say Tree.Nodes(1) & List.ListItems(1): End Sub
      Sub Tree_NodeClick(ByVal Node As MSComctlLib.Node): Tree.StartLabelEdit: End Sub`,
    run: `Tree.Nodes.Add , , , "Oak": List.ColumnHeaders.Add , , "Name", 900: List.ColumnHeaders.Add , , "Size", 600
      List.ListItems.Add(, , "Fig").SubItems(1) = "3": List.ColumnHeaders(2).Position = 1
      Say List.ColumnHeaders(1).Left: Say List.GetFirstVisible.Width`,
    steps: `for (const keys of ["no~", "Ash{ESC}", "Elmo{BS}~"]) { yield user.pick("Labels.Tree", "Oak"); yield user.press(keys); }
      for (let click = 0; click < 2; click++) { yield user.pick("Labels.List", "Fig"); yield user.wait(600); }
      yield user.press("{END}s~"); yield user.pick("Labels.List", "Size");`,
    output: "600 1500 no Elm before ElmFigs",
  },
  Pictorial: {
    controls: [block("MSComctlLib.ImageCombo Combo", 'Text = "Pick"')],
    code: "Sub Combo_Click(): Say Combo.SelectedItem.Key & Combo.Text: End Sub",
    run: `Combo.ComboItems.Add , "r", "Red": Combo.ComboItems.Add 1, "b", "Blue": Say Combo: Say Combo.SelectedItem Is Nothing
      Combo.ComboItems("r").Selected = True: Say Combo.Text & Combo.SelectedItem.Index`,
    steps: 'yield user.choose("Pictorial.Combo", "Blue");',
    output: "Pick True Red2 bBlue",
  },
  Bagged: {
    controls: [block("VB.PictureBox Pad", "AutoRedraw = -1")],
    code: "",
    run: `Dim Bag As New PropertyBag, Copy As New PropertyBag, Bytes() As Byte, Text As String, Name
      Pad.PSet (0, 0), vbRed: Bag.WriteProperty "Face", Pad.Image: Bag.WriteProperty "Font", Pad.Font
      Bag.WriteProperty "a", 1.5@: Bag.WriteProperty "b", 7&: Bag.WriteProperty "c", #1/2/2003#: Bag.WriteProperty "d", ChrW(937)
      Text = Bag.Contents: Bytes = Text: Copy.Contents = Bytes
      For Each Name In Array("A", "B", "C", "D")
        Say TypeName(Copy.ReadProperty(Name)) & (Copy.ReadProperty(Name) = Bag.ReadProperty(Name))
      Next
      Pad.Cls: Pad.PaintPicture Copy.ReadProperty("Face"), 0, 0: Say Hex(Pad.Point(0, 0)): Say Copy.ReadProperty("Font").Name`,
    steps: "",
    output: "CurrencyTrue LongTrue DateTrue StringTrue FF MS Sans Serif",
  },
  Monthly: {
    controls: [
      block("MSComCtl2.MonthView Days", "StartOfWeek = 16711682", "CurrentDate = 36556"),
      block("MSComCtl2.FlatScrollBar Bar", "Max = 9", "Orientation = 1245184"),
      block("ComctlLib.ListView List", "OLEDropMode = 1"),
    ],
    code: `Sub Days_DateClick(ByVal Picked As Date): Say Picked: End Sub
      Sub Days_SelChange(ByVal First As Date, ByVal Last As Date, Cancel As Boolean): Cancel = Day(First) = 13: End Sub
      Sub Bar_Change(): Say Bar & Days: End Sub
      Sub List_OLEDragDrop(Data As ComctlLib.DataObject, Effect As Long, Button As Integer, Shift As Integer, x As Single, y As Single)
        Say Data.GetData(vbCFText)
      End Sub`,
    run: "Say Days: Say Days.DayOfWeek = mvwMonday: Days.Month = 2: Say Err: Say Bar.Orientation",
    steps: `for (const text of ["Next month", "29", "13"]) yield user.pick("Monthly.Days", text);
      yield user.press("{UP}"); yield user.scroll("Monthly.Bar", 20); yield user.drop("Monthly.List", "note");`,
    output: "1/31/2000 True 380 0 2/29/2000 92/22/2000 note",
  },
  Resized: {
    controls: [block("MSFlexGridLib.MSFlexGrid Grid")],
    code: "Sub Grid_MouseUp(Button As Integer, Shift As Integer, x As Single, y As Single): Say Grid.ColWidth(0): End Sub",
    run: "Grid.ColWidth(0) = 900: Grid.AllowUserResizing = flexResizeColumns",
    steps: `for (const y of [25, 5])
      for (const [action, x] of [["down", 60], ["up", 100]]) yield user.mouse("Resized.Grid", action, { x, y });`,
    output: "900 1500",
  },
  Gaps: {
    controls: [
      block("VB.OLE Old"),
      block("VB.TextBox Box", 'DataSource = "Old"'),
      block("MSComCtl2.Animation Calendar"),
      adodc("Pivot", "TRANSFORM Sum(Price) SELECT Maker FROM Items GROUP BY Maker PIVOT Sold"),
      block("RichTextLib.RichTextBox Rich"),
    ],
    code: 'Sub Pull(): Pivot.RecordSource = "SELECT FROM": Rich.OLEDragMode = 1: End Sub',
    run: "Dim Item: For Each Item In Me: Say Item.Name: Next",
    steps: "",
    output: "Old Box Calendar Pivot Rich",
  },
};

const folder = scratch();
let report, outputs;

beforeAll(async () => {
  const entries = Object.entries(cases);
  const forms = entries.map(([name, { controls, code, run }]) =>
    form(
      name,
      controls.join(""),
      `${code}\nSub Run()\nShow\nOn Error Resume Next\n${run}\nEnd Sub\nSub Say(ByVal Text As String): Debug.Print Text: End Sub`,
    ),
  );
  const menu = form(
    "Chooser",
    entries.map(([name]) => block(`VB.CommandButton Go${name}`)).join(""),
    entries.map(([name]) => `Sub Go${name}_Click(): ${name}.Run: End Sub`).join("\n"),
  );
  const files = project(Object.assign({}, menu, ...forms), [ado, ...objects, "Designer=Tables.dsr", ""].join("\n"));
  Object.assign(files, {
    "Tables.dsr": environment,
    "Bindings.frx": Buffer.concat(sources.map(bindingRecord)),
    "Shop.mdb": readFileSync(newDatabase()),
  });
  files["Shop.vbp"] = `${files["Shop.vbp"].replace(/^Startup=.*$/m, "")}\nStartup="Chooser"\n`;
  const source = scratch();
  writeFiles(source, files);
  ({ report } = await prepareRun([source], folder));
  const scripts = entries.map(
    ([name, { steps }]) => `console.log("=====");
      try { drive(function* (user) { yield user.click("Go${name}"); ${steps} }); } catch (error) { console.log(error); }`,
  );
  writeFiles(folder, { "check.js": `import { drive } from "./dist/driver.js";\n${scripts.join("\n")}` });
  outputs = execFileSync(process.execPath, ["check.js"], { cwd: folder, encoding: "utf8" }).split("=====").slice(1);
});

test.each(Object.keys(cases))("%s", (name) => {
  expect(outputs[Object.keys(cases).indexOf(name)].trim().replace(/\s+/g, " ")).toBe(cases[name].output);
});

test("what the controls do not do is reported", () => {
  const codes = report.findings.filter(({ file }) => file?.endsWith("Gaps.frm")).map(({ code }) => code);
  expect(codes).toEqual(expect.arrayContaining(["unsupported-design", "unknown-control", "unsupported-member"]));
  expect(codes.filter((code) => code === "untranslatable-sql")).toHaveLength(2);
  const designers = report.findings.filter(({ code }) => code === "unsupported-designer");
  expect(designers.map(({ message }) => message)).toEqual([expect.stringContaining("Grouped")]);
});
