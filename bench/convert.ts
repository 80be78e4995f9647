import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Report } from "../src/report/report.js";
import { packagePath } from "../src/source/package-root.js";

/** A class of about 250 lines that calls into its neighbours, with handlers, ByRef parameters and late binding. */
function classSource(index: number, count: number): string {
  const procedures = Array.from(
    { length: 8 },
    (_, number) => `
' Posts the amounts of one period, and says whether they balance.
Public Function Post${number}(Amounts() As Currency, ByVal Period As Long, Remark As String) As Boolean
    On Error GoTo Failed
    Dim row As Long, total As Currency, entry As Variant

    For row = LBound(Amounts) To UBound(Amounts)
        Select Case row Mod 4
            Case 0, 1
                total = total + Amounts(row) * ${number + 2}
            Case Else
                total = total - Amounts(row)    ' a credit
        End Select
    Next
    For Each entry In mEntries
        If entry.Period = Period And Len(Remark) < 80 Then Remark = Remark & Trim$(entry.Code) & ", "
    Next
    If Period > 0 Then
        With mNext
            .Period = Period - 1
            Post${number} = .Post${(number + 1) % 8}(Amounts, .Period, Remark) And total = 0
        End With
    End If
    mEntries.Add mNext, "key " & Format$(Period, "000")
    Exit Function

Failed:
    Remark = "Period " & Period & ": " & Err.Description
End Function
`,
  );
  const fields = `Public Period As Long\nPublic Code As String\nPrivate mEntries As New Collection\nPrivate mNext As Ledger${(index + 1) % count}\n`;
  return `Attribute VB_Name = "Ledger${index}"\nOption Explicit\n${fields}${procedures.join("")}`;
}

/** One of its lines needs Prettier, which is otherwise not even loaded. */
const tinySource = `Sub Main()\nDim n As Long\nDebug.Print (n And 1) Or 2\n${'Debug.Print "line"\n'.repeat(6)}End Sub\n`;

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
  readonly stages: string;
}

/** The fastest of several whole processes of the built command. */
function convert(input: string, out: string, flags: readonly string[], prepare: () => void, rounds = 3): Run {
  const runs = Array.from({ length: rounds }, (): Run => {
    prepare();
    const started = performance.now();
    const words = [packagePath("dist/cli/main.js"), "convert", input, "--out", out, "--quiet", "--timings", ...flags];
    const { status, stderr } = spawnSync(process.execPath, words, { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    const stages = [...stderr.matchAll(/^(\w+) +(\d+) ms$/gm)].map(([, stage, time]) => `${stage} ${time}`).join(", ");
    return { seconds: (performance.now() - started) / 1000, megabytes: Number(/(\d+) MB/.exec(stderr)?.[1]), stages };
  });
  return runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
}

function show(name: string, run: Run): Run {
  console.log(
    `  ${name.padEnd(28)}${run.seconds.toFixed(2).padStart(6)} s ${String(run.megabytes).padStart(5)} MB  (ms: ${run.stages})`,
  );
  return run;
}

/** Adds a declaration to the longest of the files that the last conversion read. */
function addLine(input: string, out: string): void {
  const { modules } = JSON.parse(fs.readFileSync(path.join(out, "migration-report.json"), "utf8")) as Report;
  const longest = path.join(input, modules.reduce((most, each) => (each.lines > most.lines ? each : most)).file);
  const text = fs.readFileSync(longest, "latin1");
  const changed = text.replace(
    /^Attribute VB_Name.*\s+(?:Attribute .*\s+)*/m,
    `$&Private added${text.length} As Long\r\n`,
  );
  if (changed === text) throw new Error(`${longest} has no VB_Name to add a line after`);
  fs.writeFileSync(longest, changed, "latin1");
}

/** Whole conversions of generated projects, or of the given .vbp. Run `npm run build` first. */
export function benchConvert(project: string | undefined): boolean {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "vbport-bench-"));
  const out = path.join(folder, "out");
  const clear = (): void => fs.rmSync(out, { recursive: true, force: true });
  const generated = (count: number): string => {
    const input = path.join(folder, `input${count}`);
    fs.mkdirSync(input);
    for (let index = 0; index < count; index++)
      fs.writeFileSync(path.join(input, `Ledger${index}.cls`), classSource(index, count));
    return input;
  };
  try {
    if (project) {
      show("without Prettier", convert(project, out, ["--no-format"], clear));
      show("with Prettier", convert(project, out, [], clear));
      const copy = path.join(folder, "copy");
      fs.cpSync(path.dirname(project), copy, { recursive: true });
      const copied = path.join(copy, path.basename(project));
      convert(copied, out, [], clear, 1);
      show(
        "again, with a line added",
        convert(copied, out, [], () => addLine(copy, out)),
      );
      return true;
    }
    const tiny = path.join(folder, "Tiny.bas");
    fs.writeFileSync(tiny, tinySource);
    const { seconds } = show("ten lines", convert(tiny, out, [], clear, 5));
    const small = show("24,000 lines, unformatted", convert(generated(100), out, ["--no-format"], clear));
    const large = show("240,000 lines, unformatted", convert(generated(1000), out, ["--no-format"], clear));
    const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
    console.log(
      `  Ten times the input takes ${time.toFixed(1)} times the time and ${memory.toFixed(1)} times the memory (at most 12).`,
    );
    return seconds < 0.5 && time <= 12 && memory <= 12;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
