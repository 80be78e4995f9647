import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { missingFormMembers } from "../../emitters/csharp/forms/missing-members.js";
import emitter from "../../emitters/csharp/index.js";
import { formsRuntimeFiles } from "../../emitters/csharp/project/runtime-files.js";
import { packagePath } from "../../src/source/package-root.js";
import { blockersOf, convertProgram } from "../cases/harness.js";
import { scratch } from "../scratch.js";
import { form } from "../vb.js";
import { build, hasSdk } from "./sdk.js";

const main = `VERSION 5.00
Begin VB.Form frmMain
   Caption = "Say ""when"""
   ClientHeight = 3000
   ClientWidth = 4500
   Begin VB.Frame fraSize
      Begin VB.TextBox txtSize
         Index = 3
         Text = "12"
         MaxLength = 2
         BackColor = &H80000005&
         TabIndex = 70000
      End
   End
   Begin VB.ListBox lstExtras
      Style = 1
      Sorted = -1
   End
   Begin Shop.Gauge gauLevel
      Left = 120
      Level = 2.5
   End
   Begin Other.Grid grdStock
      Left = 240
      Rows = 4
   End
   Begin VB.Data datStock
      Caption = "Stock"
   End
   Begin VB.Menu mnuSave
      Caption = "&Save"
      Shortcut = ^S
   End
End
Attribute VB_Name = "frmMain"
Attribute VB_PredeclaredId = True
Public Loaded As Boolean, Parent As Object, Native As Long
Private Sub Form_Initialize()
    frmMain.Caption = "Shop"
End Sub
Private Sub Form_Load()
    Load txtSize(4)
    txtSize(4).Visible = True
    Widen Caption, txtSize(3), lstExtras
    Line (0, 0)-Step(10, 10), vbRed, BF
    Print "a"; 1,
    Unload Me
End Sub
Private Sub Widen(Text As String, Box As Control, List As ListBox)
    Text = Text & " "
    Set Box = Nothing
    Set List = Nothing
End Sub
Private Sub txtSize_KeyPress(Index As Integer, KeyAscii As Integer)
    KeyAscii = 0
End Sub
Private Sub gauLevel_Click()
    gauLevel.Caption = "full"
End Sub
`;

const gauge = `VERSION 5.00
Begin VB.UserControl Gauge
   ClientHeight = 300
   ClientWidth = 1500
End
Attribute VB_Name = "Gauge"
Public Event Click()
Public Caption As String
Private Sub UserControl_Click()
    RaiseEvent Click
End Sub
Private Sub UserControl_ReadProperties(PropBag As PropertyBag)
    Width = PropBag.ReadProperty("Level", 1) * 100
End Sub
`;

const controls = `VERSION 5.00
Begin VB.Form frmStock
   Begin TabDlg.SSTab tabAll
      Tabs = 2
      Tab = 1
      TabHeight = 529
      TabCaption(0) = "Bins"
      Tab(0).Control(0) = "lvwBins(2)"
      TabCaption(1) = "Dates"
      Tab(1).Control(0) = "dtpDue"
      Begin MSComctlLib.ListView lvwBins
         Index = 2
         Left = -74880
         View = 3
         SmallIcons = "imlSmall"
         NumItems = 1
         BeginProperty ColumnHeader(1) {BDD1F052-858B-11D1-B16A-00C0F0283628}
            Text = "Code"
            Object.Width = 1270
         EndProperty
      End
      Begin MSComCtl2.DTPicker dtpDue
         Format = 72810499
         CurrentDate = 36526
      End
   End
   Begin MSComctlLib.ImageList imlSmall
      ImageWidth = 16
   End
   Begin ComctlLib.Toolbar tlbMain
      Align = 1
      ImageList = "imlSmall"
      BeginProperty Buttons {0713E452-850A-101B-AFC0-4210102A8DA7}
         NumButtons = 1
         BeginProperty Button1 {0713F354-850A-101B-AFC0-4210102A8DA7}
            Key = "open"
            Object.Tag = ""
            ImageIndex = 1
         EndProperty
      EndProperty
   End
   Begin MSDataGridLib.DataGrid grdRows
   End
End
Attribute VB_Name = "frmStock"
Attribute VB_PredeclaredId = True
Private Sub tabAll_Click(PreviousTab As Integer)
    lvwBins(lvwBins.Count - 1).ListItems.Add(, , "A1").SubItems(1) = tabAll.TabCaption(PreviousTab)
    Fill tlbMain.Buttons(1).Caption, tlbMain
End Sub
Private Sub Fill(Text As String, Source As VBControlExtender)
    Text = Source.Name
End Sub
Private Sub Doubt(Bins As Collection, Count As Long)
    Bins.Add 1
    If Not Bins Is Nothing Then Count = 0
    Bins.Add 2
    On Error Resume Next
    If Bins.Count > Count Then Bins.Add Count
    Set Bins = Nothing
End Sub
Private Sub grdRows_Click()
End Sub
`;

const references = [
  "{831FDD16-0C5C-11D2-A9FC-0000F8754DA1}#2.0#0; MSCOMCTL.OCX",
  "{BDC217C8-ED16-11CD-956C-0000C04E4C0A}#1.1#0; TABCTL32.OCX",
  "{86CF1D34-0C5F-11D2-A9FC-0000F8754DA1}#2.0#0; MSCOMCT2.OCX",
  "{CDE57A40-8B86-11D0-B3C6-00A0C90AEA82}#1.0#0; MSDATGRD.OCX",
].map((each) => `Object=${each}`);

function convert(files: Record<string, string>, ...project: string[]) {
  const folder = scratch({ ...files, "Shop.vbp": ["Type=Exe", 'Name="Shop"', ...project].join("\n") });
  return convertProgram(join(folder, "Shop.vbp"), { target: emitter });
}

function convertMain(...statements: string[]) {
  const code = ['Attribute VB_Name = "Startup"', "Sub Main()", ...statements, "End Sub"].join("\n");
  return convert({ "Startup.bas": code }, "Module=Startup; Startup.bas", 'Startup="Sub Main"');
}

type Part = Awaited<ReturnType<typeof convert>>;

function textOf({ outputs }: Part, path: string) {
  return String(outputs.find((file) => file.path === path)!.content).replace(/\s+/g, " ");
}

describe("a form in C#", () => {
  let part: Part;
  let designer: string;

  beforeAll(async () => {
    const files = { "frmMain.frm": main, "Gauge.ctl": gauge, "frmStock.frm": controls };
    const members = ["Form=frmMain.frm", "Form=frmStock.frm", "UserControl=Gauge.ctl"];
    part = await convert(files, ...references, ...members, 'Startup="frmMain"');
    designer = textOf(part, "src/FrmMain.Designer.cs");
  });

  test("is laid out in its designer file", () => {
    expect(designer).toContain('designer.SetClientSize(4500, 3000); Caption = "Say \\"when\\"";');
    expect(designer).toContain("new ListBox(checkBoxes: true) { Sorted = true }");
    expect(designer).toContain("Shortcut = Keys.Control | Keys.S");
  });

  test("sets a text after its limit, and drops a value that does not fit", () => {
    expect(designer).toMatch(/TxtSize, 3, new TextBox \{ MaxLength = 2, BackColor = \S+, Text = "12",? \}, FraSize\)/);
  });

  test("gives an array's handlers the index", () => {
    expect(designer).toContain("control.KeyPress += (ref short keyAscii) => TxtSizeKeyPress(index, ref keyAscii);");
  });

  test("gives a user control what it saved, and hears its own event", () => {
    expect(designer).toContain('new Gauge { Left = 120, Saved = new PropertyBag { ["Level"] = 2.5d } }');
    expect(designer).toContain("GauLevel.OwnClick += GauLevelClick;");
  });

  test("stores the default instance before Form_Initialize runs", () => {
    expect(textOf(part, "src/FrmMain.cs")).toContain("field ?? NewForm<FrmMain>(form => field = form)");
    expect(textOf(part, "src/FrmMain.cs")).toContain("this.Load += FormLoad; FormInitialize(); }");
  });

  test.each([
    'new SSTab { Tabs = 2, TabHeight = 300, Tab = 1, Captions = ["Bins", "Dates"] }',
    'ColumnHeaders = { new ColumnHeader { Width = 720, Text = "Code" } }',
    "new DTPicker { Format = 3, Value = new VbDate(2000, 1, 1) }",
    'Buttons = { new ToolbarButton { Key = "open", Image = 1 } }',
    "TabAll.Hold(0, LvwBins[2]); LvwBins[2].SmallIcons = ImlSmall; TlbMain.ImageList = ImlSmall; }",
  ])("gives ActiveX controls what they saved: %s", (text) => {
    expect(textOf(part, "src/FrmStock.Designer.cs")).toContain(text);
  });

  test("ships only the ActiveX controls that it uses, and tells late binding what they lack", () => {
    const paths = part.outputs.map(({ path }) => path);
    expect(paths).toContain("runtime-forms/ActiveX/Toolbar.cs");
    expect(paths.filter((path) => /TreeView|FlexGrid|Slider/.test(path))).toEqual([]);
    expect(textOf(part, "runtime-forms/ActiveX/Lacking.cs")).toMatch(/"TabPicture"[^\]]*\] partial class SSTab;/);
  });

  test.runIf(hasSdk)("compiles without a warning", () => build(part.outputs), 300_000);

  test.skipIf(process.platform === "win32")("is not run elsewhere than on Windows", async () => {
    await expect(emitter.prepareRun!(scratch(), part.outputs)).rejects.toThrow("only on Windows");
  });
});

test.each([
  ["Dim face As New StdFont: face.Bold = True: Debug.Print vbKeyA", "net10.0", false],
  ["Debug.Print Screen.Width", "net10.0-windows", true],
])("%s is built for %s", async (code, framework, hasForms) => {
  const part = await convertMain(code);
  expect(textOf(part, "Shop.csproj")).toContain(`<TargetFramework>${framework}</TargetFramework>`);
  expect(part.outputs.some(({ path }) => path.startsWith("runtime-forms/"))).toBe(hasForms);
});

/** What a class of the forms runtime lets a derived class see. */
function inheritedNames(className: string): string[] {
  const source = formsRuntimeFiles().map(({ content }) => String(content));
  const parts = [
    ...source.join("\n").matchAll(RegExp(`^public .*class ${className}\\b(?:.*: (\\w+))?(?:.*;$|[^]*?^\\})`, "gm")),
  ];
  return parts.flatMap(([text, base]) => [
    ...[...text.matchAll(/^ {4}(?:public|protected) (?:\(.*?\) |[^=({;\n]*? )(\w+)(?:<\w+>)?(?:[(;]| [={]|$)/gm)].map(
      ([, name]) => name,
    ),
    ...(base ? inheritedNames(base) : []),
  ]);
}

test.each([
  ["Form", "Form"],
  ["MDIForm", "MdiForm"],
  ["UserControl", "UserControl"],
])("in a %s, no member of the runtime's class stands in for a module's", async (designed, className) => {
  const names = [...new Set(inheritedNames(className))];
  expect(names).toEqual(expect.arrayContaining(["Native", "Width", "Refresh"]));
  // An underscore hides VB's own member, and is dropped from the C# name.
  const globals = ['Attribute VB_Name = "Store"', ...[...names, "Free"].map((name) => `Public ${name}_ As Long`)];
  const code = ["Sub Fill()", ...[...names, "Free"].map((name) => `${name}_ = 7`), "End Sub"];
  const screen = ["VERSION 5.00", `Begin VB.${designed} Panel`, "End", 'Attribute VB_Name = "Panel"', ...code];
  const [kind, file] = designed === "UserControl" ? [designed, "Panel.ctl"] : ["Form", "Panel.frm"];
  const files = { "Store.bas": globals.join("\n"), [file]: screen.join("\n") };
  const part = await convert(files, "Module=Store; Store.bas", `${kind}=${file}`);
  expect(textOf(part, "src/Panel.cs").match(/(?<= )\w+(?= = 7)/g)).toEqual(["Free"]);
});

test("a handler takes its event's signature, unless other code calls it", async () => {
  const code = `Private Sub Form_Unload(Cancel As Integer): Debug.Print Cancel: End Sub
Private Sub Form_KeyPress(KeyAscii As Integer): Debug.Print KeyAscii: End Sub
Private Sub Form_Click(): Form_KeyPress 13: End Sub`;
  const text = textOf(await convert(form("Panel", "", code), "Form=Panel.frm"), "src/Panel.cs");
  expect(text).toContain("void FormUnload(ref short cancel)");
  expect(text.match(/void On\w+/g)).toEqual(["void OnFormKeyPress"]);
});

test("a member that is not mapped is a finding", async () => {
  const part = await convertMain("Dim box As PictureBox", "box.DrawMode = vbXorPen");
  expect(blockersOf(part)).toEqual([expect.stringMatching(/^Startup\.bas:4: unsupported-member: .*DrawMode/)]);
});

test("so is one of an ActiveX control", async () => {
  const code =
    'Attribute VB_Name = "Startup"\nSub Main()\nDim bar As Toolbar\nbar.AllowCustomize = bar.ShowTips\nEnd Sub';
  const part = await convert({ "Startup.bas": code }, references[0], "Module=Startup; Startup.bas");
  expect(blockersOf(part)).toEqual([expect.stringMatching(/^Startup\.bas:4: unsupported-member: .*AllowCustomize/)]);
});

test("a late-bound call of a missing member is a gap too", () => {
  const source = readFileSync(packagePath("emitters/csharp/runtime-forms/Controls/Control.cs"), "utf8");
  const listed = /\[VbLacks\(([^)]*)\)/.exec(source)![1].match(/\w+/g);
  const missing = Object.entries(missingFormMembers).filter(([name]) => /^VB\.(?!Forms|FormGlobals)/.test(name));
  expect(new Set(listed)).toEqual(new Set(missing.flatMap(([, names]) => names)));
});
