import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { prepareRun } from "../../src/pipeline/run.js";
import { outputOf } from "../cases/harness.js";
import { scratch } from "../scratch.js";
import { main, project } from "../vb.js";

const show = `Sub Show(ByVal Path As String)
  Dim Text As String
  Open Path For Input As 1: Line Input #1, Text: Close 1
  Debug.Print Text
End Sub`;

test("the files that a program names come with it, and its old full paths lead to them", async () => {
  const body = `Dim Rank As Long, Name As String
    Rank = 2: Name = "north"
    Show App.Path & "\\rates.txt"
    Show App.Path & "\\cards\\" & Rank & ".crd"
    Show App.Path & "\\Maps\\" & Name
    Show "D:\\Old\\Shop\\" + "Staff" + ".dat"
    Show "E:\\Work\\Maps\\" & Name
    Debug.Print Dir(App.Path & "\\package.json") <> ""`;
  const input = scratch({
    ...project(main(body, show)),
    ...{ "RATES.TXT": "rates", "Cards/2.crd": "two", "Cards/notes.doc": "", "Maps/north": "map", "staff.dat": "staff" },
    ...{ "unnamed.txt": "", "package.json": "{", "Other/Other.vbp": "", "Other/3.crd": "" },
  });
  const folder = scratch();
  const { command, report } = await prepareRun(join(input, "Shop.vbp"), folder);
  expect(await outputOf(command, folder)).toEqual(["rates", "two", "map", "staff", "map", "True"]);
  expect(report.findings.map(({ message }) => message).sort()).toEqual([
    "Cards/2.crd is copied to the output.",
    "D:\\Old\\Shop\\Staff.dat is taken to be ./staff.dat in the output.",
    "E:\\Work\\Maps is taken to be ./Maps in the output.",
    "Maps/north is copied to the output.",
    "RATES.TXT is copied to the output.",
    "package.json was not copied: the converted project has its own use for that path.",
    "staff.dat is copied to the output.",
  ]);
});

test.skipIf(process.platform === "win32")("there is a drive C: with a Windows folder", async () => {
  const body =
    'Open Environ("windir") & "\\shop.ini" For Output As 1: Print #1, "x": Close: Debug.Print Dir("c:\\windows\\*.ini")';
  const folder = scratch();
  const { command } = await prepareRun(scratch(project(main(body))), folder);
  expect(await outputOf(command, folder)).toEqual(["shop.ini"]);
  expect(readFileSync(join(folder, "drive-c/Windows/shop.ini"), "utf8")).toBe("x\r\n");
});
