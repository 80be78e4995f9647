import path from "node:path";
import { listFolder, printable } from "../../source/disk.js";

const deepestFolder = 4;
const mostFiles = 20_000;
/** Source, and what VB builds from it. Such a file is data only to a program that names it in full. */
const notData = /\.(vb[pgw]|frm|frx|bas|cls|ct[lx]|pag|pgx|ds[rx]|do[bx]|dca|scc|exe|dll|ocx|oca|tlb|pdb)$/i;
/** What every generated project keeps for itself. */
const reserved = /^(?:(?:runtime|stubs)\/|(?:readme\.md|migration-report\.\w+)$)|[\\:]/i;

export interface NearbyFile {
  /** From the project's folder, with forward slashes. */
  readonly path: string;
  /** The same, split and in lower case. */
  readonly names: readonly string[];
  /** It is in a folder that has a project of its own. */
  readonly foreign: boolean;
}

/** The files in and below a project's folder that a running program might open. */
export class NearbyFiles {
  #files: NearbyFile[] = [];
  readonly #reserved: string[] = [];
  readonly #byName: ReadonlyMap<string, NearbyFile[]>;

  constructor(
    home: string,
    private readonly reservedByTarget: RegExp,
    private readonly leftOut: RegExp,
  ) {
    this.#list(home, [], false);
    const byName = new Map<string, NearbyFile[]>();
    for (const file of this.#files) byName.set(file.names.at(-1)!, [...(byName.get(file.names.at(-1)!) ?? []), file]);
    this.#byName = byName;
    this.#files = this.#files.filter((file) => !notData.test(file.path));
  }

  /** Those that a path with stars may mean. The more of its folders a file is in, the better it fits. */
  matching(pattern: string): NearbyFile[] {
    const names = pattern.toLowerCase().split(/[\\/]+/);
    const last = names.pop()!;
    // A star at the start may stand for a folder and its backslash.
    const exact = this.#byName.get(last.replace(/^\*(?!\.)/, ""));
    const folder = this.folderNamed(pattern);
    if (!exact && folder) return this.#files.filter((file) => file.path.startsWith(`${folder}/`));
    const candidates = exact ?? (/\*.*\.\w+$/.test(last) ? this.#likeName(last) : []);
    const fit = (file: NearbyFile): number => {
      let shared = 0;
      while (shared < names.length && names.at(-1 - shared) === file.names.at(-2 - shared)) shared++;
      return shared;
    };
    const own = candidates.filter((file) => !file.foreign || fit(file) > 0);
    const best = own.reduce((most, file) => Math.max(most, fit(file)), 0);
    return own.filter((file) => fit(file) === best);
  }

  /** The file that a path names in full, if it cannot keep its place in the output. */
  reservedAt(pattern: string): string | undefined {
    const written = `/${pattern.toLowerCase().replace(/[\\*]/g, "/")}`;
    return this.#reserved.find((file) => written.endsWith(`/${file.toLowerCase()}`));
  }

  /** The subfolder in which a path ends, but for a name that is not known. */
  folderNamed(pattern: string): string | undefined {
    const name = /(?:^\*?|[\\/])([^\\/*]+)(?:[\\/][*.]*)?$/.exec(pattern)?.[1].toLowerCase();
    if (name === undefined || !/[\\/]/.test(pattern)) return undefined;
    const file = this.#files.find(({ names, foreign }) => !foreign && names.slice(0, -1).includes(name));
    return file?.path.split("/", file.names.indexOf(name) + 1).join("/");
  }

  #likeName(pattern: string): NearbyFile[] {
    const source = pattern.replace(/\W/g, (sign) => (sign === "*" ? ".*" : sign === "?" ? "[^.]?" : `\\${sign}`));
    const expression = new RegExp(`^${source}$`);
    return this.#files.filter(({ names }) => expression.test(names.at(-1)!));
  }

  #list(home: string, folders: readonly string[], foreign: boolean): void {
    const entries = listFolder(path.join(home, ...folders));
    if (!Array.isArray(entries)) return;
    const holds = (pattern: RegExp): boolean => folders.length > 0 && entries.some(({ name }) => pattern.test(name));
    // An earlier conversion's output holds copies of the same files.
    if (holds(/^\.vbport$/)) return;
    const isForeign = foreign || holds(/\.vbp$/i);
    for (const { name, kind, isLink } of entries) {
      if (isLink || /^\.|^node_modules$|\p{Cc}|^[. ]*$/u.test(name) || printable(name) !== name) continue;
      const relative = [...folders, name].join("/");
      if (this.#files.length >= mostFiles) return;
      if (kind === "folder" && folders.length < deepestFolder) this.#list(home, [...folders, name], isForeign);
      if (kind !== "file" || this.leftOut.test(name)) continue;
      if (reserved.test(relative) || this.reservedByTarget.test(relative)) this.#reserved.push(relative);
      else this.#files.push({ path: relative, names: relative.toLowerCase().split("/"), foreign: isForeign });
    }
  }
}
