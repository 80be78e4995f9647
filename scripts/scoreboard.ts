import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import type { CompileError, Emitter, OutputFile } from "../src/emit/emitter.js";
import type { Program } from "../src/model/declarations.js";
import { sourceModules, sourceProcedures } from "../src/model/members.js";
import { writeOutput } from "../src/output/write.js";
import { loadPrograms } from "../src/pipeline/programs.js";
import { loadEmitter } from "../src/pipeline/plugins.js";
import { InputError, type Diagnostic } from "../src/source/diagnostic.js";
import { TypeChecker } from "./type-checker.js";

const usage = `Usage: npm run scoreboard -- FOLDER... [--target NAME] [--compile] [--largest N] [--details FILE]
Converts every .vbp under the folders; a folder without one, or a file, is one project.
--largest takes only the N largest projects of each folder;
--details writes one JSON line for each project. With --sum, the arguments are such files from earlier runs.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    target: { type: "string" },
    compile: { type: "boolean" },
    largest: { type: "string" },
    details: { type: "string" },
    sum: { type: "boolean" },
  },
});
if (positionals.length === 0) {
  console.error(usage);
  process.exit(2);
}

/** What is blocked by these needs a library, a DLL or a file that is not there. */
const absent = new Set([
  "unknown-library",
  "unknown-control",
  "office-object",
  "unmapped-declare",
  "missing-file",
  "unsupported-designer",
]);

/** A class that a library of ours lacks is our gap, and so is an unknown name in a project that misses nothing. */
function absenceIn({ libraries, projects, diagnostics }: Program): (cause: Diagnostic) => boolean {
  const present = new Set(libraries.filter(({ origin }) => origin === "library").map(({ name }) => name));
  const missesSomething =
    projects.some(({ settings }) => settings!.unknownReferences.length > 0) ||
    diagnostics.some(({ code }) => code === "missing-file" || code === "unsupported-designer");
  if (!missesSomething) present.add("Unknown");
  return ({ code, subject }) => absent.has(code) && !(code === "unknown-library" && present.has(subject!));
}

/** What one project adds to the scoreboard, and its line in the details. */
interface Result {
  readonly project: string;
  readonly counts: Partial<Record<Count, number>>;
  /** How many statements are not converted, or how many errors there are, for each cause. */
  readonly causes: Record<string, number>;
  readonly left?: readonly Diagnostic[];
  readonly diagnostics?: readonly Diagnostic[];
  readonly dispatched?: readonly string[];
  errors?: readonly (CompileError & { text: string | undefined })[];
  readonly failure?: string;
}

// prettier-ignore
type Count =
  | "crashes" | "checked" | "failing" | "errors" | "lines" | "statements" | "converted" | "absent" | "procedures"
  | "dispatched" | "seconds" | "megabytes";

function projectsUnder(folder: string): string[] {
  if (fs.statSync(folder).isFile()) return [folder];
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((file) => path.join(folder, file));
  const projects = files.filter((file) => /\.vbp$/i.test(file) && fs.statSync(file).isFile());
  if (projects.length === 0) return [folder];
  if (values.largest === undefined) return projects;
  const sizes = new Map(
    files
      .filter((file) => /\.(bas|cls|frm|ctl)$/i.test(file))
      .map((file) => [file.toLowerCase(), fs.statSync(file).size]),
  );
  const sizeOf = (project: string): number =>
    [
      ...fs.readFileSync(project, "latin1").matchAll(/^(?:Form|Module|Class|UserControl)=(?:\w+;\s*)?(.+?)\s*$/gm),
    ].reduce(
      (sum, [, name]) =>
        sum + (sizes.get(path.join(path.dirname(project), name.replaceAll("\\", "/")).toLowerCase()) ?? 0),
      0,
    );
  return projects
    .map((project) => ({ project, size: sizeOf(project) }))
    .sort((a, b) => b.size - a.size)
    .slice(0, Number(values.largest))
    .map(({ project }) => project);
}

function addTo(causes: Record<string, number>, cause: string, times = 1): void {
  causes[cause] = (causes[cause] ?? 0) + times;
}

async function convert(project: string, emitter: Emitter): Promise<[Result, OutputFile[]]> {
  const started = performance.now();
  const [{ program }] = (await loadPrograms(project, emitter, {})).units;
  const files = await emitter.emit(program, {});
  const seconds = (performance.now() - started) / 1000;
  const procedures = sourceProcedures(program);
  const blocking = procedures.flatMap(({ tally }) => tally.causes);
  const isAbsent = absenceIn(program);
  const left = blocking.filter((cause) => !isAbsent(cause));
  const dispatched = procedures.filter(({ flow }) => flow.dispatch);
  const causes = {};
  for (const { code, subject } of blocking)
    addTo(causes, subject === undefined || code === "unresolved-name" ? code : `${code}: ${subject}`);
  const counts = {
    crashes: program.diagnostics.filter(({ code }) => code === "internal-error").length,
    lines: sum(sourceModules(program), ({ file }) => file?.lineCount),
    statements: sum(procedures, ({ tally }) => tally.statements),
    converted: sum(procedures, ({ tally }) => tally.converted),
    absent: blocking.length - left.length,
    procedures: procedures.length,
    dispatched: dispatched.length,
    seconds,
    megabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  };
  const result = {
    project,
    counts,
    causes,
    left,
    diagnostics: program.diagnostics.filter(({ code }) => !absent.has(code)),
    dispatched: dispatched.map(({ module, line }) => `${module.file?.path}:${line}`),
  };
  return [result, files];
}

async function verify(emitter: Emitter, files: readonly OutputFile[]): Promise<CompileError[]> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "vbport-scoreboard-"));
  try {
    await writeOutput(folder, files);
    return (await emitter.verify?.(folder, files)) ?? [];
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function addErrors(result: Result, files: readonly OutputFile[], errors: readonly CompileError[]): void {
  Object.assign(result.counts, { checked: 1, errors: errors.length, failing: Math.min(errors.length, 1) });
  for (const { message } of errors) addTo(result.causes, `does not compile: ${message.split(":")[0]}`);
  result.errors = errors.slice(0, 200).map((error) => {
    const content = files.find((file) => file.path === error.path)?.content;
    return { ...error, text: content?.toString().split("\n")[error.line - 1]?.trim() };
  });
}

/** Projects wait for the type checker until they have this many lines together. */
const batchLines = 100_000;

async function measure(projects: readonly string[]): Promise<Result[]> {
  const emitter = await loadEmitter(values.target);
  const checker = new TypeChecker();
  const results: Result[] = [];
  const waiting: [Result, OutputFile[]][] = [];
  const finish = (result: Result): void => {
    results.push(result);
    if (values.details) fs.appendFileSync(values.details, `${JSON.stringify(result)}\n`);
  };
  const checkWaiting = (): void => {
    if (waiting.length === 0) return;
    const errors = checker.check(waiting.map(([, files]) => files));
    for (const [index, [result, files]] of waiting.splice(0).entries()) {
      addErrors(result, files, errors[index]);
      finish(result);
    }
  };
  if (values.details) fs.writeFileSync(values.details, "");
  for (const project of projects) {
    const [result, files] = await convert(project, emitter).catch((error: Error): [Result] => {
      const refused = error instanceof InputError;
      const causes = { [refused ? "refused as input" : "crash"]: 1 };
      return [{ project, counts: { crashes: Number(!refused) }, causes, failure: error.stack }];
    });
    if (files && values.compile && emitter.name === "typescript") waiting.push([result, files]);
    else {
      if (files && values.compile) addErrors(result, files, await verify(emitter, files));
      finish(result);
    }
    if (sum(waiting, ([{ counts }]) => counts.lines) > batchLines) checkWaiting();
  }
  checkWaiting();
  return results;
}

function readDetails(file: string): Result[] {
  const lines = fs.readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line) as Result);
}

function sum<Item>(items: readonly Item[], count: (item: Item) => number | undefined): number {
  return items.reduce((total, item) => total + (count(item) ?? 0), 0);
}

const results = values.sum ? positionals.flatMap(readDetails) : await measure(positionals.flatMap(projectsUnder));
const total = (name: Count): number => sum(results, ({ counts }) => counts[name]);
const share = (part: number, whole: number): string => `${((100 * part) / Math.max(whole, 1)).toFixed(3)}%`;
const [statements, converted, dispatched] = [total("statements"), total("converted"), total("dispatched")];
const present = statements - total("absent");
const rows = {
  Projects: `${results.length} (${total("lines")} lines, ${statements} statements, ${total("procedures")} procedures)`,
  "Crashes and internal errors": total("crashes"),
  "Compile errors": total("checked")
    ? `${total("errors")} in ${total("failing")} of ${total("checked")} projects`
    : "not checked",
  "Statements converted": share(converted, statements),
  "  without those that need what is not there": `${share(converted, present)} (${present - converted} left)`,
  "Procedures with a dispatch loop": `${dispatched} (${share(dispatched, total("procedures"))})`,
  "Time to convert, unformatted": `${total("seconds").toFixed(1)} s`,
  "Peak memory": `${Math.max(0, ...results.map(({ counts }) => counts.megabytes ?? 0))} MB`,
};
for (const [name, value] of Object.entries(rows)) console.log(`${name.padEnd(46)}${value}`);
const causes: Record<string, number> = {};
for (const result of results) for (const [cause, times] of Object.entries(result.causes)) addTo(causes, cause, times);
console.log("\nTop causes of what is left, in statements:");
const ranked = Object.entries(causes).sort((a, b) => b[1] - a[1]);
for (const [cause, times] of ranked.slice(0, 25)) console.log(`${String(times).padStart(9)}  ${cause}`);
process.exitCode = total("crashes") + total("errors") > 0 ? 1 : 0;
