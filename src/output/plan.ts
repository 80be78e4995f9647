import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import picomatch from "picomatch";
import type { OutputFile } from "../emit/emitter.js";
import { hashOf, manifestPath, readManifest, type Manifest } from "./manifest.js";
import { checkPaths, obstacleTo, OutputError, readPlainFile, recordsFolder, statOf } from "./paths.js";

export interface WriteOptions {
  /** Write into a folder that is not ours, and over edited files. */
  readonly force?: boolean;
  /** Globs of generated files that the user has taken over. They are treated as stubs are. */
  readonly keep?: readonly string[];
}

/** What a run does to the output folder. Paths are relative to it. */
export interface WritePlan {
  readonly write: OutputFile[];
  readonly remove: string[];
  /** Edited files that `force` replaces; a copy of each is saved. */
  readonly overwritten: string[];
  /** Filled-in stubs, and files that the user has taken over. */
  readonly kept: string[];
  /** Those of `kept` whose generated form has changed; it is offered beside them as `<path>.new`. */
  readonly offered: string[];
  /** No longer generated, but edited and so left alone. */
  readonly abandoned: string[];
  readonly before: Manifest;
  readonly after: Map<string, readonly string[]>;
}

/** What may be in a folder that still counts as empty. */
const harmless = new Set([recordsFolder, ".git", ".gitkeep", ".DS_Store", "vbport.config.json"]);

/** Refuses a folder that vbport may not write into, and gives its manifest. */
export function claimFolder(folder: string, { force }: WriteOptions): Manifest {
  if (!statOf(folder)) return new Map();
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new OutputError(`${folder}: not a folder`);
  refuseObstacle(folder, manifestPath);
  const manifest = readManifest(folder);
  const strangers = readdirSync(folder).filter((name) => !harmless.has(name));
  if (manifest || force || strangers.length === 0) return manifest ?? new Map();
  const cause = statOf(join(folder, manifestPath))
    ? `${manifestPath} is damaged or comes from a later version, so edits to these cannot be ruled out`
    : "the folder holds files that vbport did not write";
  throw new OutputError(`${folder}: ${cause}:${listed(strangers.sort())}\nChoose another folder, or pass --force.`);
}

/** Decides everything before anything is written, so that a refusal leaves the folder as it was. */
export function planWrite(folder: string, files: readonly OutputFile[], options: WriteOptions): WritePlan {
  checkPaths(files.map((file) => file.path));
  const before = claimFolder(folder, options);
  const plan: WritePlan = {
    write: [],
    remove: [],
    overwritten: [],
    kept: [],
    offered: [],
    abandoned: [],
    before,
    after: new Map(),
  };
  const isTakenOver = options.keep?.length ? picomatch([...options.keep], { dot: true }) : () => false;
  // After a rename that changes only the case, a case-blind file system shows the old file under the new name.
  const known = new Map([...before].map(([path, hashes]) => [path.toLowerCase(), hashes]));

  const place = (file: OutputFile, mayKeep: boolean): void => {
    const { path } = file;
    refuseObstacle(folder, path);
    const stats = statOf(join(folder, path));
    if (stats?.isDirectory()) throw new OutputError(`${join(folder, path)}: a folder is in the way of this file`);
    // It stays out of the manifest, so that no later run removes it either.
    if (file.role === "data") return void (stats || plan.write.push(file));
    const hash = hashOf(file.content);
    const found = stats && hashOnDisk(folder, path);
    const recorded = known.get(path.toLowerCase());
    plan.after.set(path, [hash]);
    if (!stats || (found !== undefined && recorded?.includes(found))) {
      if (found !== hash || !before.has(path)) plan.write.push(file);
    } else if (found !== hash && mayKeep) {
      plan.kept.push(path);
      const offer = `${path}.new`;
      const isPending = before.has(offer) && statOf(join(folder, offer));
      if (recorded?.every((each) => each === hash) && !isPending) return;
      plan.offered.push(path);
      place({ ...file, path: offer }, false);
    } else if (found !== hash) {
      plan.overwritten.push(path);
      plan.write.push(file);
    }
  };
  for (const file of files) place(file, file.role === "stub" || isTakenOver(file.path));

  if (plan.overwritten.length > 0 && !options.force) {
    throw new OutputError(
      `${folder}: nothing was written, because these files were edited or are not vbport's:${listed(plan.overwritten)}\n` +
        "Pass --keep with a file's name to keep your version, or --force to replace them all.",
    );
  }
  for (const [path, hashes] of before) {
    if (plan.after.has(path) || obstacleTo(folder, path) || !statOf(join(folder, path))) continue;
    (hashes.includes(hashOnDisk(folder, path) ?? "") ? plan.remove : plan.abandoned).push(path);
  }
  return plan;
}

function hashOnDisk(folder: string, path: string): string | undefined {
  const content = readPlainFile(join(folder, path));
  return content && hashOf(content);
}

export function refuseObstacle(folder: string, path: string): void {
  const obstacle = obstacleTo(folder, path);
  if (obstacle) throw new OutputError(`${join(folder, obstacle)}: a link or file is where vbport needs a folder`);
}

function listed(paths: readonly string[]): string {
  const limit = 50;
  const lines = paths.length > limit ? [...paths.slice(0, limit), `and ${paths.length - limit} more`] : paths;
  return lines.map((line) => `\n  ${line}`).join("");
}
