import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { GatheredData, OutputFile } from "../../../src/emit/emitter.js";
import type { PlacedText } from "../../../src/emit/files/named-paths.js";
import type { Program } from "../../../src/model/declarations.js";
import type { Diagnostic } from "../../../src/source/diagnostic.js";
import { listFolder, printable, readBytes } from "../../../src/source/disk.js";
import { FileFinder } from "../../../src/source/windows-path.js";
import { importAccessFile } from "../runtime/data/access/import.js";
import { DatabaseError } from "../runtime/data/database-error.js";
import { createDatabaseFile } from "../runtime/data/sqlite/files.js";
import { databasePathIn, guessPlaces, sourceNameIn } from "./old-places.js";

const deepestFolder = 3;
/** Access's own limit. */
const largestFile = 2 * 1024 ** 3 - 1;

function filesUnder(root: string, relative = "", depth = 0): string[] {
  const entries = listFolder(path.join(root, relative));
  // An earlier conversion's output holds files of the same names.
  if (!Array.isArray(entries) || entries.some(({ name }) => depth > 0 && name === ".vbport")) return [];
  return entries.flatMap(({ name, kind, isLink }) => {
    const inner = path.posix.join(relative, name);
    if (isLink || name.startsWith(".") || name === "node_modules" || printable(name) !== name) return [];
    if (kind === "folder") return depth < deepestFolder ? filesUnder(root, inner, depth + 1) : [];
    return kind === "file" ? [inner] : [];
  });
}

/** Programs hide their database under names such as Data.dll. */
function startsAsAccessFile(file: string): boolean {
  const head = Buffer.alloc(19);
  try {
    const handle = fs.openSync(file, "r");
    fs.readSync(handle, head);
    fs.closeSync(handle);
  } catch {
    return false;
  }
  return /^Standard (Jet|ACE) DB$/.test(head.toString("latin1", 4));
}

function imported(bytes: Buffer): { content: Buffer; losses: string[] } {
  // A converted program that was run here has made it.
  if (bytes.toString("latin1", 0, 15) === "SQLite format 3") return { content: bytes, losses: [] };
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "vbport-import-"));
  try {
    const file = path.join(folder, "database");
    let losses: string[] = [];
    createDatabaseFile(file, (tables) => (losses = importAccessFile(bytes, tables)));
    return { content: fs.readFileSync(file), losses };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Those that a path such as `..\Data\Shop.mdb` names outside the project's folder, relative to it. */
function accessFilesAbove(home: string, texts: readonly PlacedText[]): string[] {
  const finder = new FileFinder();
  const written = new Set(texts.flatMap(({ text }) => databasePathIn(text) ?? []));
  const found = [...written]
    .filter((each) => /^(\.\.\\){1,2}(?!.*\.\.\\)/.test(each))
    .map((each) => finder.find(home, each))
    .flatMap((lookup) => (lookup.found ? path.relative(home, lookup.path).replaceAll(path.sep, "/") : []));
  return [...new Set(found)].filter((file) => file.startsWith("../"));
}

/** The Access files beside the project that the program names; for a .vbp that names none, all of them. */
export function importAccessFiles(program: Program, folder: string, texts: readonly PlacedText[]): GatheredData {
  const projectFile = program.projects[0].settings!.path;
  const home = path.posix.dirname(projectFile);
  const named = texts
    .map(({ text }) => text.toLowerCase())
    .filter((text) => text.includes("."))
    .join("\n");
  const sources = new Set(texts.map(({ text }) => sourceNameIn(text)?.toLowerCase()));
  const isNamed = (file: string): boolean => {
    const { base, name } = path.posix.parse(file.toLowerCase());
    return named.includes(base) || sources.has(name);
  };
  const all = filesUnder(path.join(folder, home)).filter(
    (file) => /\.(mdb|accdb)$/i.test(file) || (isNamed(file) && startsAsAccessFile(path.join(folder, home, file))),
  );
  const wanted = all.some(isNamed) || !/\.vbp$/i.test(projectFile) ? all.filter(isNamed) : all;
  const files: OutputFile[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const found of [...wanted, ...accessFilesAbove(path.join(folder, home), texts)]) {
    const [file, relative] = [path.posix.join(home, found), found.replace(/^(\.\.\/)+/, "")];
    if (files.some((other) => other.path.toLowerCase() === relative.toLowerCase())) continue;
    const say = (code: string, message: string): void =>
      void diagnostics.push({ code, message, file, line: 1, column: 1, subject: file });
    const bytes = readBytes(path.join(folder, file), largestFile);
    if ("problem" in bytes) {
      say("unreadable-database", `${file} ${bytes.problem}.`);
      continue;
    }
    try {
      const { content, losses } = imported(bytes);
      files.push({ path: relative, content, role: "data" });
      say("imported-database", `${relative} in the output is a SQLite copy of this file, and is the live database.`);
      for (const loss of losses) say("incomplete-import", loss);
    } catch (error) {
      if (!(error instanceof DatabaseError)) throw error;
      say("unreadable-database", `${file} cannot be imported. ${error.message}`);
    }
  }
  const guesses = guessPlaces(
    texts,
    files.map((file) => file.path),
  );
  return { ...guesses, files, diagnostics: [...diagnostics, ...guesses.diagnostics] };
}
