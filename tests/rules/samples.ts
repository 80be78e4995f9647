import { clubFile, crosstab } from "../runtime/data/access-file.js";
import { classFile, form, main, project, standard } from "../vb.js";

type Files = Record<string, string | Uint8Array>;

/** For each rule, programs that it must report, and near misses that it must not. */
export interface Samples {
  readonly fires: readonly Files[];
  readonly quiet: readonly Files[];
}

const strict = (body: string): Files => standard("Program", `Option Explicit\nSub Main()\n${body}\nEnd Sub`);
const postman = "Reference=*\\G{11111111-2222-3333-4444-555555555555}#1.0#0#postman.dll#Postman Library";
const increment = "Sub Increment(n As Long)\nn = n + 1\nEnd Sub";
const box = classFile(
  "Box",
  `Private stored As Long, items(2) As Long
Public Property Get Size() As Long
Size = stored
End Property
Public Property Let Size(ByVal value As Long)
stored = value
End Property
Public Property Get Typed() As Long()
Typed = items
End Property
Public Property Get Loose() As Variant
Loose = items
End Property
Public Property Get Table() As Variant
Set Table = New Scripting.Dictionary
End Property
Public Sub Resize(ByVal across As Long, ByVal down As Long)
End Sub
Public Sub Fill(ByVal values As Variant)
End Sub
Private Sub Secret()
End Sub`,
);
const withBox = (body: string, rest = ""): Files => ({ ...box, ...main(`Dim b As New Box\n${body}`, rest) });
const forwarding = (inner: string, body = ""): Files =>
  main("Outer 1, 2", `Sub Outer(ParamArray parts())\nInner parts\nEnd Sub\nSub Inner(${inner})\n${body}\nEnd Sub`);
const width = (type: string, body: string): Files =>
  classFile(
    "Box",
    `Private across As Long, down As Long\nProperty Get Width() As Long\nWidth = across\nEnd Property\nProperty Let Width(ByVal value As ${type})\n${body}\nEnd Property`,
  );
const withResource = (control: string, frx: Uint8Array): Files => ({ ...form("Entry", control), "Entry.frx": frx });
const text = 'Begin VB.TextBox Notes\nText = "Entry.frx":0000\nEnd';
const gauge = 'Begin Gauges.Meter Level\nNeedle = "Entry.frx":0000\nEnd';
const hello = Buffer.from("\x05Hello", "latin1");
const latin1 = (files: Record<string, string>): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content, "latin1")]));

const closingLog = classFile("Log", "Private Sub Class_Terminate()\nClose\nEnd Sub");

const connected = (body: string, to = "Provider=Microsoft.Jet.OLEDB.4.0;Data Source=Club.mdb"): Files =>
  main(`Dim cn As New ADODB.Connection, sql As String\ncn.Open "${to}"\n${body}`);
const withClub = (bytes: Uint8Array): Files => ({ ...connected(""), "Club.mdb": bytes });

function listening(source: string, reaction: string): Record<string, string> {
  const code = `Private WithEvents c As Clock, ticks\nSub Watch(given As Clock)\nSet c = ${source}\nc.Start\nEnd Sub`;
  return {
    ...classFile("Clock", "Public Event Tick()\nSub Start()\nRaiseEvent Tick\nEnd Sub"),
    ...classFile("Listener", `${code}\nPrivate Sub c_Tick()\n${reaction}\nEnd Sub`),
    ...main("Dim l As New Listener\nl.Watch New Clock"),
  };
}

export const samples: Record<string, Samples> = {
  "untranslatable-sql": {
    fires: [
      connected('cn.Execute "SELECT FROM T"'),
      connected('sql = "SELECT DSum(1) FROM " & Command$\ncn.Execute sql'),
    ],
    quiet: [
      connected('sql = "SELECT * FROM T WHERE"\nsql = sql & " A = #" & Date & "#"\ncn.Execute sql'),
      connected('cn.Execute "SELECT GetDate()"', "DSN=Shop"),
    ],
  },
  "database-server": { fires: [connected("", "Provider=SQLOLEDB;Data Source=x")], quiet: [connected("")] },
  "imported-database": { fires: [withClub(clubFile())], quiet: [{ ...connected(""), "Other.mdb": clubFile() }] },
  "incomplete-import": { fires: [withClub(clubFile(crosstab))], quiet: [withClub(clubFile())] },
  "unreadable-database": { fires: [withClub(clubFile().subarray(0, 5000))], quiet: [withClub(clubFile())] },
  "call-by-name-array": {
    fires: [
      withBox('CallByName b, "Resize", VbMethod, Array(3, 4)'),
      withBox("Dim sizes, member\nsizes = Array(3, 4)\nCallByName b, member, VbMethod, sizes"),
      main(
        "",
        "Sub Relay(o As Object, member As String, ParamArray parts())\nCallByName o, member, VbMethod, parts\nEnd Sub",
      ),
    ],
    quiet: [withBox('CallByName b, "Fill", VbMethod, Array(3, 4)'), withBox('CallByName b, "Resize", VbMethod, 3, 4')],
  },
  "call-by-name-unknown": {
    fires: [
      withBox('CallByName b, "Rezise", VbMethod'),
      withBox('Dim o As Object\nSet o = b\nCallByName o, "Secret", VbMethod'),
    ],
    quiet: [
      withBox('CallByName b, "RESIZE", VbMethod, 3, 4'),
      main('Dim o As Object\nSet o = New Collection\nCallByName o, "Add", VbMethod, 1'),
      main('Dim o As New Postman.Message\nCallByName o, "Send", VbMethod'),
    ],
  },
  "damaged-resource": { fires: [withResource(text, hello.subarray(0, 3))], quiet: [withResource(text, hello)] },
  "damaged-text": { fires: [main('Debug.Print "Gr\ufffd\ufffde"')], quiet: [main('Debug.Print "Größe"')] },
  "dispatch-loop": {
    fires: [
      main("Dim n As Long\nIf n = 0 Then GoTo Inside\nFor n = 1 To 3\nDebug.Print 1\nInside:\nDebug.Print 2\nNext"),
    ],
    quiet: [main("Dim n As Long\nIf n = 0 Then GoTo Done\nDebug.Print 1\nDone:")],
  },
  "forwarded-param-array": {
    fires: [forwarding("ParamArray items()")],
    quiet: [forwarding("ByVal items"), forwarding("ParamArray items()", "If IsArray(items(0)) Then Debug.Print 1")],
  },
  "guessed-encoding": { fires: [latin1(main('Debug.Print "\xe8\xf0"'))], quiet: [main('Debug.Print "plain"')] },
  "invalid-code": {
    fires: [main('Debug.Print Left$("shelf")'), main("GoTo Nowhere")],
    quiet: [main('Debug.Print Left$("shelf", 1)')],
  },
  "late-member-unknown": {
    fires: [main("Debug.Print Err.Descripton"), main("Error.Raise 5"), withBox("Dim o As Object\nSet o = b\no.Rezise")],
    quiet: [
      withBox("Dim o As Object\nSet o = b\no.RESIZE 3, 4"),
      main('Dim o As Object\nSet o = CreateObject("Postman.Message")\no.Send'),
      main('Dim o As Object\no.Send\nSet o = GetObject("letter.doc")'),
    ],
  },
  "locale-dependent": {
    fires: [
      main('Dim d As Date\nd = CDate("03/04/2001")'),
      main('Dim x As Double, s As String\ns = "x" & x'),
      main('Debug.Print Format$(Now, "Short Date")'),
    ],
    quiet: [
      form("Entry", "", 'Sub Tell(ByVal x As Double)\nCaption = Width & " " & (Int(x) + 1)\nEnd Sub'),
      main('Dim d As Date, n As Long\nd = CDate("2001-04-03")\nDebug.Print Format$(d, "yyyy-mm-dd") & n & Str$(1.5)'),
    ],
  },
  "lost-write": {
    fires: [
      main("Dim n As Long\nIncrement (n)", increment),
      withBox("Increment b.Size", increment),
      withBox("Relay b.Size", `Sub Relay(m As Long)\nIncrement m\nEnd Sub\n${increment}`),
    ],
    quiet: [
      main("Dim n As Long\nIncrement n", increment),
      main("Dim p As Shapes.Point\nIncrement p.X", increment),
      withBox("Release b.Table", "Sub Release(o As Variant)\nDebug.Print TypeName(o)\nSet o = Nothing\nEnd Sub"),
      withBox("Show b.Size", "Sub Show(n As Long)\nDebug.Print n\nEnd Sub"),
      withBox("Show b.Size", "Sub Show(n As Long)\nn = n * 2\nDebug.Print n\nEnd Sub"),
      withBox("Show b.Size", "Sub Show(n As Long)\nDo While n > 0\nn = n - 1\nLoop\nEnd Sub"),
    ],
  },
  "missing-file": {
    fires: [project(main(""), "Module=Tax; Tax.bas")],
    quiet: [project({ ...main(""), ...standard("Tax", "") })],
  },
  "missing-set": {
    fires: [
      withBox("Dim o As Object\no = b"),
      withBox("Dim v\nv = b"),
      withBox("Dim other As Box\nother = b"),
      main("Dim v, c As New Collection\nv = c"),
    ],
    quiet: [
      withBox("Dim o As Object, v\nSet o = b\nSet v = b"),
      form(
        "Entry",
        "Begin VB.TextBox First\nEnd\nBegin VB.TextBox Second\nEnd",
        "Sub Copy()\nDim v\nv = First\nSecond = First\nEnd Sub",
      ),
      main("Dim side As Shapes.Side\nside = 1"),
      main("", 'Sub Fill(o As Object, v)\no = "text"\nv = o\nEnd Sub'),
    ],
  },
  "object-lifetime": {
    fires: [
      { ...closingLog, ...main("Dim m As New Postman.Message\nm.Attach New Log") },
      { ...closingLog, ...main('Dim o As Object\nSet o = CreateObject("Postman.Message")\no.Attach Array(New Log)') },
      { ...closingLog, ...main("Set Entry = Nothing"), ...form("Entry", "", "Private trace As Log") },
      { ...main("Dim e As New Entry\ne.Show"), ...form("Entry", "", "Private Sub Form_Terminate()\nClose\nEnd Sub") },
      listening("given", "Beep"),
    ],
    quiet: [
      {
        ...closingLog,
        ...main("Entry.Show"),
        ...form("Entry", "", "Private trace As Log\nPrivate Sub Form_Terminate()\nClose\nEnd Sub"),
      },
      listening("New Clock", "Beep"),
      listening("given", "ticks = 1"),
      { ...closingLog, ...main("Dim o As Object\nSet o = New Collection\no.Add New Log\nDebug.Print TypeName(o(1))") },
      { ...classFile("Log", "Private Sub Class_Terminate()\nEnd Sub"), ...main("Dim l As Log\nSet l = New Log") },
    ],
  },
  "office-object": {
    fires: [main("Debug.Print Application.Caller"), main('Debug.Print Evaluate("1+1")')],
    quiet: [main('Debug.Print Evaluate("1+1")', "Function Evaluate(s)\nEnd Function")],
  },
  pointer: {
    fires: [main("Dim list() As Long\nDebug.Print VarPtr(list)")],
    quiet: [main("Debug.Print ObjPtr(New Collection) <> 0")],
  },
  "property-mismatch": {
    fires: [width("Long", "down = value"), width("String", "across = value")],
    quiet: [
      width("Long", "across = value"),
      width("Long", "down = value\nacross = down * 2"),
      width("Variant", "across = value"),
    ],
  },
  "simulated-address": {
    fires: [main("Dim n As Long\nDebug.Print VarPtr(n)"), main('Debug.Print StrPtr(InputBox("Name")) = 0')],
    quiet: [main("Debug.Print StrPtr(vbNullString)")],
  },
  "copied-file": {
    fires: [{ ...project(main('Open "rates.txt" For Input As 1')), "Rates.txt": "1" }],
    quiet: [{ ...project(main('Open "rates.txt" For Input As 1')), "Notes.txt": "1" }],
  },
  "outside-path": {
    fires: [project(main('Open "D:\\Shop\\rates.txt" For Input As 1'))],
    quiet: [project(main('Open App.Path & "\\rates.txt" For Input As 1'))],
  },
  "substituted-file": {
    fires: [{ ...project(main(""), "Module=Tax; C:\\Work\\Shop\\Tax.bas"), ...standard("Tax", "") }],
    quiet: [{ ...project(main(""), "Module=Tax; TAX.BAS"), ...standard("Tax", "") }],
  },
  "syntax-error": { fires: [main("Debug.Print (1 + 2")], quiet: [main("Debug.Print (1 + 2)")] },
  "unassigned-variable": {
    fires: [
      project(main("Debug.Print cpLandscape"), postman),
      project(main("Debug.Print taxRate"), "Module=Tax; Tax.bas"),
    ],
    quiet: [
      project(main("Debug.Print cpLandscape")),
      project(main("n = 1\nFetch m\nDebug.Print n, m", "Sub Fetch(x)\nx = 1\nEnd Sub"), postman),
    ],
  },
  "unknown-control": {
    fires: [form("Entry", "Begin Gauges.Meter Level\nEnd")],
    quiet: [form("Entry", "Begin VB.Label Level\nEnd")],
  },
  "unsupported-design": {
    fires: [form("Entry", "Begin VB.PictureBox Target\nOLEDragMode = 1\nEnd")],
    quiet: [form("Entry", "Begin VB.PictureBox Target\nOLEDragMode = 0\nEnd")],
  },
  "unknown-library": {
    fires: [project(main("Dim m As New Postman.Message\nm.Send"), postman)],
    quiet: [project(main(""), postman)],
  },
  "unknown-resource": {
    fires: [withResource(gauge, Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9))],
    quiet: [withResource(text, hello)],
  },
  "unmapped-declare": {
    fires: [standard("Program", 'Declare Sub Spin Lib "motor" ()\nSub Main()\nSpin\nEnd Sub')],
    quiet: [
      standard(
        "Program",
        'Declare Sub Spin Lib "motor" ()\nDeclare Sub Sleep Lib "kernel32" (ByVal ms As Long)\nSub Main()\nSleep 1\nEnd Sub',
      ),
    ],
  },
  "unresolved-name": {
    fires: [project(strict("Debug.Print TaxRate"))],
    quiet: [project(strict("Const TaxRate = 2\nDebug.Print TaxRate"))],
  },
  "unsupported-designer": {
    fires: [
      project({
        ...main(""),
        "Sales.dsr":
          'VERSION 5.00\nBegin {78E93846-85FD-11D0-8487-00A0C90DC8A9} Sales\nEnd\nAttribute VB_Name = "Sales"\n',
      }),
    ],
    quiet: [project({ ...main(""), ...form("Sales", "") })],
  },
  "vb-net-source": {
    fires: [{ "Orders.bas": "Imports System.IO\nPublic Class Orders\nEnd Class\n" }],
    quiet: [main("' Imports System.IO")],
  },
  "write-to-copy": {
    fires: [withBox("b.Typed()(1) = 5"), withBox("b.Loose()(1) = 5"), withBox("b.Loose(1) = 5")],
    quiet: [withBox("Dim v\nv = b.Loose\nv(1) = 5"), withBox('b.Table()("key") = 5')],
  },
};
