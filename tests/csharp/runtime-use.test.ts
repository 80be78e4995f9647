import { join } from "node:path";
import { expect, test } from "vitest";
import { convertProgram, inputOf, outputOf } from "../cases/harness.js";
import { scratch } from "../scratch.js";
import { main, project, standard } from "../vb.js";
import { build, hasSdk } from "./sdk.js";

test("the Mid statement writes in place, except to a variable that late binding or an array shares", async () => {
  const { outputs } = await convertProgram(inputOf("mid-statement"), { target: "csharp" });
  const code = String(outputs.find(({ path }) => path === "src/ProgramModule.cs")!.content);
  expect(code).toContain("void Append(TextBuffer buffer, ref int used, string piece)");
  expect(code.match(/ReplaceMid\(.*/g)).toEqual(['ReplaceMid(target, "!", 1);', 'ReplaceMid(text, "+", i);']);
});

test.runIf(hasSdk && process.platform === "linux")(
  "a DLL gets ANSI strings, and VB6's layout of records, arrays and Booleans",
  { timeout: 300_000 },
  async () => {
    const declarations = `
      Public Type Pair
        Small As Integer
        Large As Long
        Tag As String * 4
      End Type
      Public Declare Function strlen Lib "libc" (ByVal Text As String) As Long
      Public Declare Sub strcpy Lib "libc" (ByVal Target As String, ByVal Source As String)
      Public Declare Sub memset Lib "libc" (Target As Any, ByVal Fill As Long, ByVal Count As Long)
      Public Declare Sub memcpy Lib "libc" (Target As Any, Source As Any, ByVal Count As Long)`;
    const body = `
      Dim Text As String, Both As Pair, Bytes(11) As Byte, Flag As Boolean
      Debug.Print strlen("caf" & Chr$(233)); strlen("")
      Text = "....."
      strcpy Text, "ab"
      Debug.Print Replace(Text, vbNullChar, "0")
      Both.Small = 1: Both.Large = 2: Both.Tag = "A"
      memcpy Bytes(0), Both, 12
      memset Bytes(10), 7, 2
      Debug.Print Bytes(0); Bytes(4); Bytes(8); Bytes(9); Bytes(11)
      memset Flag, 255, 2
      Debug.Print Flag`;
    const folder = scratch(project({ ...standard("Native", declarations), ...main(body) }));
    const { outputs } = await convertProgram(join(folder, "Shop.vbp"), { target: "csharp" });
    expect(await outputOf(await build(outputs), scratch())).toEqual([" 4  0", "ab0..", " 1  2  65  32  7", "True"]);
  },
);

test("what changes nothing is left out", async () => {
  const { outputs } = await convertProgram(inputOf("without-needless-code"), { target: "csharp" });
  const code = String(outputs.find(({ path }) => path === "src/ProgramModule.cs")!.content).replace(/\s+/g, " ");
  expect(code).toContain("(passed ??= new()).Add((short)1); passed.Add((short)2);");
  expect(code).toContain("if (text == 10)");
  expect(code).toContain("float result = large + 1;");
  expect(code).toContain('string Doubled(int amount, string note = "x")');
});

test("a public procedure of a loose module keeps ref for the callers that are not there", async () => {
  const folder = scratch(main("Bump 1", "Public Sub Bump(n As Long): n = n + 1: End Sub"));
  const { outputs } = await convertProgram(join(folder, "Program.bas"), { target: "csharp" });
  expect(outputs.find(({ path }) => path === "src/ProgramModule.cs")!.content).toContain("Bump(ref int n)");
});
