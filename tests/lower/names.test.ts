import { expect, test } from "vitest";
import { modelOf, modelOfFolder, procedureOf } from "../model.js";
import { classFile, form, main, standard } from "../vb.js";

test("before a dot, an enum wins over a number variable of the same name", async () => {
  const files = {
    ...main("Dim status As Long\nstatus = Status.Ready"),
    ...standard("States", "Enum Status\nReady = 2\nEnd Enum"),
  };
  const [, assignment] = procedureOf(await modelOf(files), "Main").body;
  expect(assignment).toMatchObject({ value: { kind: "constant", constant: { name: "Ready" } } });
});

test("Set on a control goes to its default member", async () => {
  const files = {
    ...main(""),
    ...form("Viewer", "Begin VB.PictureBox Page\nEnd", "Sub Clear()\nSet Page = Nothing\nEnd Sub"),
  };
  const [statement] = procedureOf(await modelOf(files), "Clear").body;
  expect(statement).toMatchObject({ expression: { procedure: { name: "Picture", role: "set" } } });
});

test("a number named Left does not hide Left$", async () => {
  const program = await modelOf(main('Dim Left As Long\nDebug.Print Left$("abc", Left)'));
  expect(program.diagnostics).toEqual([]);
});

test("an undeclared type is an enum if it is used as a number, and a class if it has members", async () => {
  const code = "Dim speed As Baud, job As JobSettings\nIf speed = 2 Then job.Send";
  expect(procedureOf(await modelOf(main(code)), "Main").locals.map(({ type }) => type.kind)).toEqual([
    "long",
    "object",
  ]);
});

test("after a dot, a form's property wins over a control of the same name", async () => {
  const files = {
    ...main(""),
    ...form("Entry", "Begin VB.Image Left\nEnd", "Sub Slide()\nMe.Left = Me!Left.Top\nEnd Sub"),
  };
  const program = await modelOf(files, "\0\0");
  expect(program.diagnostics).toEqual([]);
  expect(procedureOf(program, "Slide").body).toMatchObject([
    { target: { variable: { name: "Left", storage: "module" } } },
  ]);
});

test("a class's own array is passed as a variable, with empty parentheses too", async () => {
  const code =
    "Private items() As Long\nSub Fill()\nGrow items()\nEnd Sub\nSub Grow(list() As Long)\nReDim list(1)\nEnd Sub";
  const { body } = procedureOf(await modelOf({ ...main(""), ...classFile("Stack", code) }), "Fill");
  expect(body).toMatchObject([{ expression: { arguments: [{ passing: "variable" }] } }]);
});

test("a global class's members are not global in its own project", async () => {
  const tools = classFile("Tools", "Attribute VB_GlobalNameSpace = True\nFunction Sqr(n)\nEnd Function");
  const { body } = procedureOf(await modelOf({ ...main("Sqr 4"), ...tools }), "Main");
  expect(body).toMatchObject([{ expression: { procedure: { module: { name: "Math" } } } }]);
});

test("colours and key codes can be named through VBRUN", async () => {
  const code = "Dim pressed As VBRUN.KeyCodeConstants\npressed = VBRUN.KeyCodeConstants.vbKeyL + VBRUN.vbBlack";
  expect((await modelOf(main(code))).diagnostics).toEqual([]);
});

test.each(["Select Case 1\nDim n As Long\nCase 1: n = 2\nEnd Select", "Debug.Print VB.Global.App.Title"])(
  "%j converts",
  async (code) => {
    expect((await modelOf(main(code))).diagnostics).toEqual([]);
  },
);

test("an exported sheet has Excel's members, even those named as a class of a library", async () => {
  const attributes = "Attribute VB_PredeclaredId = True\nAttribute VB_Exposed = True\n";
  const program = await modelOfFolder({
    ...main(""),
    ...classFile(
      "Prices",
      `${attributes}Dim Rows As ADODB.Recordset\nSub Fill()\nMe.[Total] = Fields.Count\nFields.Add 1\nEnd Sub`,
    ),
    ...classFile("Span", `${attributes}Public Range As Long\nSub Fill()\nMe.Range = 1\nEnd Sub`),
  });
  expect(new Set(program.diagnostics.map(({ code, file }) => `${code} ${file}`))).toEqual(
    new Set(["office-object Prices.cls"]),
  );
});

test("Set on an item of Forms is left to run time", async () => {
  const program = await modelOf({ ...main("Set Forms(0) = Nothing"), ...form("Entry", "", "") });
  expect(procedureOf(program, "Main").body).toMatchObject([{ expression: { kind: "late", access: "set" } }]);
});

test("a function of VBA may be named with the module that VB has it in", async () => {
  const code = `VBA.Interaction.SaveSetting "a", "b", "c", Interaction.Environ$("d")
    Debug.Print VBA.Information.Err.Number, VBA.[_HiddenModule].ObjPtr(Nothing)`;
  expect((await modelOf(main(code))).diagnostics).toEqual([]);
});

test("the code of an Access form has its controls, Access's enums and DAO's Recordset", async () => {
  const code = `Attribute VB_Creatable = True\nAttribute VB_PredeclaredId = True\nOption Compare Database
    Sub Fill(rows As Recordset, names As Scripting.IDictionary, kind As AcObjectType)
    For kind = 2 To 3: rows.Edit: names.Add kind, Me.txtName: Next
    End Sub`;
  const program = await modelOfFolder(classFile("Form_Orders", code));
  expect(new Set(program.diagnostics.map(({ code }) => code))).toEqual(new Set(["office-object"]));
});

test("a Shape or Font is Excel's in loose modules that need Excel, and otherwise VB's", async () => {
  const typeOfBox = async (code: string) =>
    procedureOf(await modelOfFolder(main(`Dim box As Shape\n${code}`)), "Main").locals[0].type;
  expect(await typeOfBox("ThisWorkbook.Save")).toMatchObject({ class: { project: { name: "Office" } } });
  const { diagnostics } = await modelOfFolder(main("Dim face As Font\nface.ColorIndex = ThisWorkbook.Index"));
  expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(["office-object"]));
  expect(await typeOfBox("' ThisWorkbook.Save")).toMatchObject({ class: { project: { name: "VB" } } });
});

test("a menu named Line does not hide the form's Line method", async () => {
  const files = { ...main(""), ...form("Pad", "Begin VB.Menu Line\nEnd", "Sub Draw()\nLine (1, 2)-(3, 4)\nEnd Sub") };
  const { body } = procedureOf(await modelOf(files), "Draw");
  expect(body).toMatchObject([{ expression: { procedure: { name: "Line" } } }]);
});
