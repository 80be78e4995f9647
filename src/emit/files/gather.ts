import path from "node:path";
import type { GatheredData, OutputFile } from "../emitter.js";
import type { Program } from "../../model/declarations.js";
import type { Diagnostic, Location } from "../../source/diagnostic.js";
import { readBytes } from "../../source/disk.js";
import { namedPaths } from "./named-paths.js";
import { NearbyFiles, type NearbyFile } from "./nearby-files.js";

/** For all files together, which are held in memory until the output is written. */
const mostBytes = 512 * 1024 ** 2;
const fullPath = /^(?:[a-z]:\\|\\\\[\w.-]+\\)/i;

/** The file in a connection string. */
const accessFile = /[^;=]*\.(?:mdb|accdb)\b/i;

export interface CopyRules {
  /** Paths, from the project's folder, that the target's own files or tools have a use for. */
  readonly reserved: RegExp;
  /** The target converts Access files. Any other opens them through a driver, which knows nothing of `paths`. */
  readonly importsDatabases: boolean;
}

/** Copies the files beside a .vbp that the program names, and ties the full paths of its old machine to them. */
export function gatherFiles(program: Program, folder: string, rules: CopyRules): GatheredData {
  const projectFile = program.projects[0].settings!.path;
  const [files, diagnostics, paths] = [[] as OutputFile[], [] as Diagnostic[], {} as Record<string, string>];
  const named = /\.vbp$/i.test(projectFile) ? namedPaths(program) : [];
  if (named.length === 0) return { files, diagnostics, paths };

  const home = path.join(folder, path.posix.dirname(projectFile));
  const nearby = new NearbyFiles(home, rules.reserved, rules.importsDatabases ? /\.(ldb|mdb|accdb)$/i : /\.ldb$/i);
  const [seen, reportedFolders] = [new Set<string>(), new Set<string>()];
  let room = mostBytes;

  function copy(file: NearbyFile, place: Location): boolean {
    const key = file.path.toLowerCase();
    if (seen.has(key)) return false;
    seen.add(key);
    const content = readBytes(path.join(home, file.path), room);
    if ("problem" in content) {
      diagnostics.push({
        ...place,
        code: "outside-path",
        message: `${file.path} was not copied: it ${content.problem}.`,
      });
      return false;
    }
    room -= content.length;
    return files.push({ path: file.path, content, role: "data" }) > 0;
  }

  for (const { text: whole, ...place } of named) {
    const database = accessFile.exec(whole)?.[0].trim();
    const text = (!rules.importsDatabases && database) || whole;
    const clash = nearby.reservedAt(text);
    if (clash !== undefined) {
      const message = `${clash} was not copied: the converted project has its own use for that path.`;
      diagnostics.push({ ...place, code: "outside-path", message });
    }
    const matches = nearby.matching(text);
    const copied = matches.filter((file) => copy(file, place));
    if (copied.length > 0) {
      const others = copied.length > 1 ? `and ${copied.length - 1} more like it are` : "is";
      diagnostics.push({ ...place, code: "copied-file", message: `${copied[0].path} ${others} copied to the output.` });
    }
    if (!fullPath.test(text) || (database && rules.importsDatabases)) continue;
    const guesses = database ? {} : guessesFor(text, matches, nearby, path.basename(home));
    Object.assign(paths, guesses);
    const [[old, guess] = [text.replace(/\\[^\\]*(\*.*|\.\w+)$|\\$/, "")]] = Object.entries(guesses);
    const subject = database ?? old;
    if (reportedFolders.has(subject.toLowerCase())) continue;
    reportedFolders.add(subject.toLowerCase());
    const message = guess
      ? `${old} is taken to be ${guess} in the output.`
      : `${subject} is a place on the original machine.`;
    diagnostics.push({ ...place, code: "outside-path", message });
  }
  return { files, diagnostics, paths };
}

/** What stands for a full path: its files where only one has each name, or else a folder that has its last name. */
function guessesFor(
  text: string,
  matches: readonly NearbyFile[],
  nearby: NearbyFiles,
  homeName: string,
): Record<string, string> {
  const oldFolder = text.split("*")[0].replace(/\\[^\\]*$/, "");
  const subfolder = nearby.folderNamed(text);
  if (subfolder !== undefined) return { [text.replace(/\\[*.]*$/, "")]: `./${subfolder}` };
  const isUnique = (file: NearbyFile): boolean =>
    matches.every((other) => other === file || other.names.at(-1) !== file.names.at(-1));
  // A star for the whole name says too little of a file in some other folder.
  if (matches.length > 0 && !text.includes("*") && matches.every(isUnique)) return { [text]: `./${matches[0].path}` };
  const folders = new Set(matches.map((file) => path.posix.dirname(file.path)));
  const lastName = oldFolder.split("\\").at(-1)!.toLowerCase();
  const known = [...folders, "."].find(
    (each) => (each === "." ? homeName : path.posix.basename(each)).toLowerCase() === lastName,
  );
  return known === undefined ? {} : { [oldFolder]: known === "." ? "." : `./${known}` };
}
