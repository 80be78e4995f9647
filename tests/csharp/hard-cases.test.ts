import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeOutput } from "../../src/output/write.js";
import { blockersOf, convertProgram, outputOf } from "../cases/harness.js";
import { scratch } from "../scratch.js";
import { classFile, form, main, project, standard } from "../vb.js";
import { build, hasSdk } from "./sdk.js";

// Programs that are easy in VB, but that C#'s own rules stand in the way of.

async function run(files: Record<string, string>): Promise<string[]> {
  const part = await convertProgram(scratch(project(files)), { target: "csharp" });
  expect(blockersOf(part)).toEqual([]);
  return (await outputOf(await build(part.outputs), scratch())).map((line) => line.trim());
}

test("what C# cannot do is a blocker", async () => {
  const files = {
    ...main("Tell 1"),
    ...standard("Api", 'Declare Sub Tell Lib "bell" (ByVal message As Variant)'),
    ...classFile("Sink", "Implements Postman.Listener"),
  };
  expect(blockersOf(await convertProgram(scratch(project(files)), { target: "csharp" }))).toEqual([
    expect.stringContaining("Program.bas:3: unmapped-declare"),
    expect.stringContaining("Sink.cls:2: unsupported-member"),
  ]);
});

describe.runIf(hasSdk)("converted to C#", { timeout: 300_000 }, () => {
  test("constant expressions that fail do so when they are reached", async () => {
    const failing = ["n = 2147483647 + 1", "i = 32767 + 1", "b = 300", "n = n \\ 0", "n = 1 Mod 0", "n = -Lowest"];
    const body = failing.map((statement) => `Err.Clear: ${statement}: Debug.Print Err.Number`).join("\n");
    const head = "Const Lowest As Long = &H80000000\nDim n As Long, i As Integer, b As Byte\nOn Error Resume Next";
    expect(await run(main(`${head}\n${body}`))).toEqual(["6", "6", "6", "11", "11", "6"]);
  });

  test("a default that C# cannot state is filled in by the procedure", async () => {
    const show = `Sub Show(Optional n As Long = 2.5 * 3, Optional c As Currency = 1.5, Optional s As String = "a" & 1)
Debug.Print n; c; s
End Sub`;
    expect(await run(main('Show\nShow , 2, "b"', show))).toEqual(["8  1.5 a1", "8  2 b"]);
  });

  test("handlers, GoSub and guarded conditions reach ref parameters", async () => {
    const procedures = `
Sub Mend(divisor As Long, log As String)
  On Error GoTo Failed
  log = log & 12 \\ divisor
  GoSub Stamp
  Exit Sub
Stamp:
  log = log & "!"
  Return
Failed:
  divisor = 4
  Resume
End Sub
Sub Skip(count As Long)
  On Error Resume Next
  If 1 \\ count > 0 Then count = count + 5
  count = 1 \\ (count - 5)
End Sub`;
    const body = "Dim d As Long, s As String, c As Long\nMend d, s\nSkip c\nDebug.Print s; d; c";
    expect(await run(main(body, procedures))).toEqual(["3! 4  5"]);
  });

  test("a variable of another type is written through a ByRef parameter", async () => {
    const module = `
Enum Shade
  Dark = 1
  Light = 2
End Enum
Sub Main()
  Dim s As Shade, n As Long, tag As String * 3, c As Collection, v
  Bump s: Lighten n: Widen n: Make c
  v = Array(1)
  Widen v(0)
  Debug.Print Label(tag); tag; s; n; c.Count; v(0); s Or Light
End Sub
Sub Bump(x As Long): x = x + 1: End Sub
Sub Lighten(x As Shade): x = Light: End Sub
Sub Widen(x): x = x * 10: End Sub
Sub Make(x As Object): Set x = New Collection: End Sub
Function Label(x As String) As String: x = "abcde": Label = x: End Function`;
    expect(await run(standard("Program", module))).toEqual(["abcdeabc 1  20  0  10  3"]);
  });

  test("an element is found after the value that resizes its array", async () => {
    const module = `
Dim items() As Long
Sub Main()
  ReDim items(0)
  items(0) = Grow()
  Debug.Print items(0)
End Sub
Function Grow() As Long: ReDim Preserve items(999): Grow = 7: End Function`;
    expect(await run(standard("Program", module))).toEqual(["7"]);
  });

  test("names that C#, .NET or the runtime have keep working, late-bound too", async () => {
    const math = `
Public Exception As Long
Public Event Late()
Public Function Math(ByVal lock As Double) As Double: Math = Int(lock): End Function
Public Function GetType() As String: GetType = VBA.Left$("mine!", 4): End Function
Public Function ToString() As String: ToString = "text": End Function
Public Property Get Left() As Long: Left = 1: End Property
Public Property Let Late(ByVal field As Long): Dim value As Long: value = field: Exception = value: End Property`;
    const body = `
Dim System As New Math, object_ As Object, Vb As Variant
Set object_ = System
object_.Late = 3
On Error Resume Next
Debug.Print object_.Math(lock:=2.5); object_.GetType; System.ToString; System.Exception; TypeName(System)`;
    expect(await run({ ...main(body), ...classFile("Math", math), ...classFile("Variant_", "") })).toEqual([
      "2 minetext 3 Math",
    ]);
  });

  test("a module's member without its module's name is still the one that VB means", async () => {
    const tools = `Public Total As Long, Math As Long, Stock As Long, Shared_Name As Long
Public Function Trim(ByVal text) As String: Trim = "mine": End Function
Public Function Divide(ByVal a As Long, ByVal b As Long) As Long: Divide = 99: End Function
Public Function Pick(ByVal n As Long) As String: Pick = "tools": End Function
Public Function Spelled() As Long: Spelled = 5: End Function`;
    const other = `Public SharedName As Long
Private Function Pick(ByVal n As Integer) As String: Pick = "other": End Function
Private Function Rnd() As Single: End Function
Public Sub Touch(): End Sub`;
    const body = `Dim n As Integer, d As Double
Touch
d = 4: Total = 1: Math = 2: Shared_Name = 3: SharedName = 4: Stock = 6: Stock_ = 7
Debug.Print Trim("a"); VBA.Trim$(" b "); Pick(n); 2 / d; Divide(2, 4); Abs(-d); Math; Rnd >= 0
Debug.Print Shared_Name; SharedName; Total; Tools.Spelled; Stock`;
    const files = {
      ...standard("Program", `Public Stock_ As Long\nSub Main()\n${body}\nEnd Sub`),
      ...standard("Tools", tools),
      ...standard("Other", other),
    };
    const { outputs } = await convertProgram(scratch(project(files)), { target: "csharp" });
    expect(outputs.find(({ path }) => path === "src/ProgramModule.cs")!.content).toContain(
      "Debug.Write(Tools.SharedName, Other.SharedName, Total);\n        Debug.Print(Tools.Spelled(), Tools.Stock);",
    );
    expect(await run(files)).toEqual(["minebtools 0.5  99  4  2 True", "3  4  1  5  6"]);
  });

  test("a class that is implemented can still have code and instances", async () => {
    const shape = `
Public Tag As Variant
Public Function Area(Optional ByVal factor, Optional log As String) As Double: Area = 1: log = "shape": End Function
Public Function Sum(ParamArray parts()) As Long: End Function
Friend Function Secret() As Long: Secret = 9: End Function`;
    const square = `
Implements Shape
Private Property Get Shape_Tag() As Variant: Shape_Tag = "tag": End Property
Private Property Let Shape_Tag(ByVal given As Variant): Debug.Print "let": End Property
Private Property Set Shape_Tag(ByVal given As Variant): Debug.Print "set": End Property
Private Function Shape_Area(Optional ByVal factor, Optional log As String) As Double
  Shape_Area = IIf(IsMissing(factor), 4, 8)
End Function
Private Function Shape_Sum(ParamArray parts()) As Long: Shape_Sum = UBound(parts): End Function`;
    const body = `
Dim s As Shape, log As String
Set s = New Shape
Debug.Print s.Area(, log); log; s.Secret; TypeName(s)
Set s = New Square
s.Tag = 1: Set s.Tag = s
Debug.Print s.Area; s.Area(2); s.Sum(1, 2, 3); s.Tag`;
    const files = { ...main(body), ...classFile("Shape", shape), ...classFile("Square", square) };
    expect(await run(files)).toEqual(["1 shape 9 Shape", "let", "set", "4  8  2 tag"]);
  });

  test("runaway recursion is error 28", async () => {
    const body = "On Error Resume Next\nDive 0\nDebug.Print Err.Number";
    expect(
      await run(main(body, "Function Dive(ByVal n As Long) As Long: Dive = Dive(n + 1) + 1: End Function")),
    ).toEqual(["28"]);
  });

  test.runIf(process.platform === "linux")("a Declare passes strings, records and arrays as VB6 did", async () => {
    const module = `
Private Type Pair
  Low As Integer
  Tag As String * 2
End Type
Private Declare Function atoi Lib "libc.so.6" (ByVal text As String) As Long
Private Declare Sub strcpy Lib "libc.so.6" (ByVal target As String, ByVal source As String)
Private Declare Sub Fill Lib "libc.so.6" Alias "strcpy" (target As Any, ByVal source As String)
Private Declare Function strlen Lib "libc.so.6" (first As Byte) As Long
Sub Main()
  Dim buffer As String, p As Pair, bytes(3) As Byte
  buffer = "....."
  strcpy buffer, "hi"
  Fill p, "AAb"
  Fill bytes(1), "yz"
  Debug.Print atoi("42"); Replace(buffer, vbNullChar, "0"); " "; Hex$(p.Low); Left$(p.Tag, 1); strlen(bytes(1))
End Sub`;
    expect(await run(standard("Program", module))).toEqual(["42 hi0.. 4141b 2"]);
  });

  test("forms, unknown libraries and COM classes build together", async () => {
    const designed = "Begin VB.CommandButton Key\nIndex = 0\nEnd\nBegin Gauges.Dial Speed\nEnd";
    const code = `
Private WithEvents mail As Postman.Message
Private Sub Key_Click(Index As Integer): Key(Index).Caption = Speed.Value: Print "hit"; Index: End Sub
Private Sub Speed_Change(ByVal level As Long): Set mail = New Postman.Message: mail.Send "a", Urgent:=True: End Sub
Private Sub mail_Sent(count As Long): count = mail!Total + mail.Parts(1).Size: End Sub`;
    const files = project({ ...main("Debug.Print App.Major"), ...form("Panel", designed, code) }, "MajorVer=3");
    const { outputs } = await convertProgram(scratch(files), { target: "csharp" });
    const message = outputs.find((file) => file.path === "stubs/Postman/Message.cs")!;
    expect(message).toMatchObject({ role: "stub", content: expect.stringContaining('base("Postman.Message")') });
    // WinForms cannot be started off Windows.
    await expect(build(outputs)).resolves.toMatchObject({ command: "dotnet" });
  });

  test("the files that a program names come with it, but none that dotnet would read", async () => {
    const show = `Sub Show(ByVal Path As String)
  Dim Text As String
  Open Path For Input As 1: Line Input #1, Text: Close 1
  Debug.Print Text
End Sub`;
    const body = `Dim Name As String
Show App.Path & "\\rates.txt"
Show "D:\\Old\\Staff.dat"
Kill "D:\\Old\\Staff.dat": Open "D:\\Old\\Staff.dat" For Output As 1: Print #1, "new": Close 1
Show "staff.dat"
Name = "Provider=Microsoft.Jet.OLEDB.4.0;Data Source=" & App.Path & "\\Data\\Stock.mdb;Mode=Read"
Name = "Data Source=E:\\Gone\\Orders.mdb"
Name = "Directory.Build.props"`;
    const data = { "RATES.TXT": "rates", "staff.dat": "staff", "Data/Stock.mdb": "", "Directory.Build.props": "" };
    const input = scratch({ ...project(main(body, show)), ...data });
    const { outputs, report } = await convertProgram(join(input, "Shop.vbp"), { target: "csharp" });
    const copied = outputs.filter(({ role }) => role === "data").map(({ path }) => path);
    expect(copied.sort()).toEqual(["Data/Stock.mdb", "RATES.TXT", "staff.dat"]);
    expect(report.findings.filter(({ code }) => code === "outside-path").map(({ message }) => message)).toEqual([
      "D:\\Old\\Staff.dat is taken to be ./staff.dat in the output.",
      "E:\\Gone\\Orders.mdb is a place on the original machine.",
      "Directory.Build.props was not copied: the converted project has its own use for that path.",
    ]);
    const folder = scratch();
    await writeOutput(folder, outputs);
    expect(await outputOf(await build(outputs), folder)).toEqual(["rates", "staff", "new"]);
  });

  test("App works without the forms runtime", async () => {
    const files = project(main("Debug.Print App.Major"), "MajorVer=3");
    const { outputs } = await convertProgram(scratch(files), { target: "csharp" });
    expect(await outputOf(await build(outputs), scratch())).toEqual([" 3"]);
  });
});
