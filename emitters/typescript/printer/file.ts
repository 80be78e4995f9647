import type { OutputFile } from "../../../src/emit/emitter.js";
import { isDeviceName, NameScope, pascalCase } from "../../../src/emit/names.js";
import { Writer } from "../../../src/emit/writer.js";
import type { Constant, Module, Procedure, Program, Project } from "../../../src/model/declarations.js";
import { printWidth } from "../format-settled.js";
import { quote } from "./code.js";
import { isReserved, Naming, type Named } from "./naming.js";
import { Storage } from "./storage.js";

export const runtimeIndexPath = "runtime/index.ts";

/** What all the files of one output share. */
export class Output {
  readonly naming: Naming;
  readonly storage = new Storage();
  /** The names that are imported from the runtime. */
  readonly runtimeNames = new Set<string>();
  /** The constants of libraries that are used, by their exported names. */
  readonly constants = new Map<string, Constant>();
  readonly #stubNames = new Map<Project | string, string>();
  readonly #stubScope = new NameScope(isDeviceName, (name) => name.toLowerCase());
  /** The Declares that are called, by DLL, with their exported names. */
  readonly declares = new Map<string, Map<Procedure, string>>();
  /** Whether any of the user's classes has one; found out on first use. */
  hasDefaultMembers: boolean | undefined;

  constructor(readonly program: Program) {
    this.naming = new Naming(program);
  }

  pathOf(module: Module): string {
    const { project } = module;
    if (project.origin !== "source") return this.stubPath(project);
    const folder = this.program.projects.length > 1 ? `${pascalCase(project.name)}Project/` : "";
    return `src/${folder}${this.naming.of(module)}.ts`;
  }

  /** For an unknown library, or for a DLL. */
  stubPath(owner: Project | string): string {
    if (!this.#stubNames.has(owner)) {
      const name = (typeof owner === "string" ? owner : owner.name).replace(/[^\p{L}\p{N}_-]+/gu, "-").slice(0, 100);
      this.#stubNames.set(owner, this.#stubScope.claim(name || "library"));
    }
    return `stubs/${this.#stubNames.get(owner)}.ts`;
  }

  declareName(procedure: Procedure): string {
    const { library } = procedure.foreign!;
    if (!this.declares.has(library)) this.declares.set(library, new Map());
    const names = this.declares.get(library)!;
    if (!names.has(procedure)) {
      // Each module may declare a function in its own way.
      const taken = new Set(names.values());
      const name = this.naming.of(procedure);
      names.set(
        procedure,
        new NameScope((each) => taken.has(each) || isReserved(each)).claim(
          name,
          `${name}In${this.naming.of(procedure.module)}`,
        ),
      );
    }
    return names.get(procedure)!;
  }
}

/** One file being printed, with the imports that it turns out to need. */
export class File {
  readonly out = new Writer();
  /** While a module is loading, only these of the user's constants are certain to have their values. */
  readonly initialised = new Set<Named>();
  readonly #scope: NameScope;
  readonly #symbols = new Map<Named, string>();
  /** By path: the exported names, or "*", with their local names. */
  readonly #imports = new Map<string, Map<string, string>>();
  #supplied: { readonly names: ReadonlySet<string>; readonly bindings: Set<string> } | undefined;

  constructor(
    readonly output: Output,
    readonly path: string,
    /** Every name that is declared anywhere in the file, so that no import is ever hidden. */
    private readonly declared: ReadonlySet<string>,
    /** The modules whose code is in this file. */
    readonly modules: readonly Module[] = [],
  ) {
    this.#scope = new NameScope((name) => declared.has(name) || isReserved(name));
  }

  /** Runs `print`, and gives as bindings those of the runtime's `names` that it used and the caller must supply. */
  withoutImporting(names: ReadonlySet<string>, print: () => void): string[] {
    const bindings = new Set<string>();
    this.#supplied = { names, bindings };
    print();
    this.#supplied = undefined;
    return [...bindings].sort();
  }

  runtime(name: string): string {
    if (this.#supplied?.names.has(name) && !this.declared.has(name)) {
      this.#supplied.bindings.add(name);
      return name;
    }
    const known = this.#imports.get(runtimeIndexPath)?.get(name);
    if (known) return known;
    this.output.runtimeNames.add(name);
    return this.import(runtimeIndexPath, name, name, `${/^\p{Lu}/u.test(name) ? "Vb" : "vb"}${pascalCase(name)}`);
  }

  import(from: string, exported: string, ...wanted: [string, ...string[]]): string {
    let names = this.#imports.get(from);
    if (!names) this.#imports.set(from, (names = new Map()));
    let local = names.get(exported);
    if (!local) names.set(exported, (local = this.#scope.claim(...wanted)));
    return local;
  }

  className(module: Module): string {
    const name = this.output.naming.of(module);
    if (this.modules.includes(module)) return name;
    if (module.project.origin === "library") return this.runtime(name);
    return this.import(this.output.pathOf(module), name, name, pascalCase(module.project.name) + name);
  }

  /** Anything at the top level of a module's file. Standard modules are imported whole, and types by name. */
  symbol(symbol: Named): string {
    let text = this.#symbols.get(symbol);
    if (text === undefined) this.#symbols.set(symbol, (text = this.#importSymbol(symbol)));
    return text;
  }

  #importSymbol(symbol: Named): string {
    const { module } = symbol;
    const { naming } = this.output;
    if (symbol.kind === "procedure" && symbol.foreign) {
      const { library } = symbol.foreign;
      return `${this.import(this.output.stubPath(library), "*", pascalCase(library), `${pascalCase(library)}Library`)}.${this.output.declareName(symbol)}`;
    }
    const name = naming.of(symbol);
    if (this.modules.includes(module)) return name;
    if (module.project.origin === "library") return this.runtime(name);
    const isType = symbol.kind === "recordType" || symbol.kind === "enumeration";
    if (isType || module.moduleKind !== "standard")
      return this.import(this.output.pathOf(module), name, name, this.#ownerName(module) + pascalCase(name));
    return `${this.namespace(module)}.${name}`;
  }

  /** The name under which a standard module is imported. */
  namespace(module: Module): string {
    const owner = this.#ownerName(module);
    return this.import(this.output.pathOf(module), "*", owner, `${owner}Module`);
  }

  #ownerName(module: Module): string {
    return module.project.origin === "source" ? this.output.naming.of(module) : pascalCase(module.project.name);
  }

  finish(role: OutputFile["role"], header?: Writer, source?: string): OutputFile {
    const whole = new Writer();
    if (header) whole.append(header);
    whole.blank();
    whole.origin = 0;
    for (const line of this.#importLines()) whole.line(line);
    whole.blank();
    whole.append(this.out);
    if (this.#imports.size === 0 && !this.out.lines.some((line) => line.startsWith("export ")))
      whole.line("export {};");
    return {
      path: this.path,
      content: whole.toString(),
      role,
      origin: source === undefined ? undefined : { file: source, lines: whole.origins },
    };
  }

  #importLines(): string[] {
    const lines: string[] = [];
    for (const from of alphabetical(this.#imports.keys())) {
      const names = this.#imports.get(from)!;
      const specifier = quote(importSpecifier(this.path, from));
      const listed = alphabetical(names.keys())
        .filter((name) => name !== "*")
        .map((name) => (names.get(name) === name ? name : `${name} as ${names.get(name)}`));
      if (names.has("*")) lines.push(`import * as ${names.get("*")} from ${specifier};`);
      const inOneLine = `import { ${listed.join(", ")} } from ${specifier};`;
      if (listed.length > 1 && inOneLine.length > printWidth)
        lines.push("import {", ...listed.map((name) => `  ${name},`), `} from ${specifier};`);
      else if (listed.length > 0) lines.push(inOneLine);
    }
    return lines;
  }
}

function alphabetical(names: Iterable<string>): string[] {
  return Array.from(names, (name) => ({ name, key: name.toLowerCase() }))
    .sort((first, second) =>
      first.key < second.key || (first.key === second.key && first.name < second.name) ? -1 : 1,
    )
    .map(({ name }) => name);
}

/** Both paths lead from the output folder. */
export function importSpecifier(importer: string, imported: string): string {
  const [from, to] = [importer.split("/").slice(0, -1), imported.replace(/\.ts$/, ".js").split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return ("../".repeat(from.length - shared) || "./") + to.slice(shared).join("/");
}
