import type { OutputFile } from "../../../src/emit/emitter.js";
import type { Declaration } from "../../../src/emit/members.js";
import type {
  Constant,
  Enumeration,
  EventDeclaration,
  Module,
  Procedure,
  Program,
  Project,
  RecordType,
} from "../../../src/model/declarations.js";
import { mappedClass } from "../forms/mapped-controls.js";
import { needsWindowsForms } from "../libraries.js";
import { Imports } from "../plan/imports.js";
import { LocalNames } from "../plan/local-names.js";
import { isNested, Naming } from "../plan/naming.js";
import { proceduresToCheck } from "../plan/recursion.js";
import { Survey } from "../plan/survey.js";
import { CodeWriter } from "./code-writer.js";

/** What all the files of one output share. */
export class Output {
  readonly survey: Survey;
  readonly naming: Naming;
  /** For each project, the constants of libraries that it names. */
  readonly constants = new Map<Project, Map<string, Constant>>();
  /** For each project, the others whose types it names. */
  readonly references = new Map<Project, Set<Project>>();
  /** The modules of unknown libraries that some file names. It grows while their stubs are printed. */
  readonly stubbed = new Set<Module>();
  /** Some file names a part of the runtime that needs Windows Forms. */
  usesForms = false;
  /** The sources of the ActiveX controls that some file names. */
  readonly controlSources = new Set<string>();
  /** No project checks for overflow, so the solution does not either, and wrapping needs no `unchecked`. */
  readonly wraps: boolean;
  readonly recursive: ReadonlySet<Procedure>;
  readonly #imports = new Map<Project, Imports>();
  readonly #locals = new Map<Procedure | EventDeclaration, LocalNames>();

  constructor(readonly program: Program) {
    this.survey = new Survey(program);
    this.naming = new Naming(program, this.survey);
    this.wraps = program.projects.every(({ settings }) => settings?.checksOverflow === false);
    this.recursive = proceduresToCheck(program);
    for (const project of [...program.projects, ...program.libraries]) {
      this.constants.set(project, new Map());
      this.references.set(project, new Set());
    }
  }

  importsOf(project: Project): Imports {
    if (!this.#imports.has(project))
      this.#imports.set(project, new Imports(this.program, this.survey, this.naming, project));
    return this.#imports.get(project)!;
  }

  localsOf(routine: Procedure | EventDeclaration): LocalNames {
    if (!this.#locals.has(routine)) this.#locals.set(routine, new LocalNames(this, routine));
    return this.#locals.get(routine)!;
  }

  /** The startup project is at the root, where `dotnet run` looks for it. */
  folderOf(project: Project): string {
    if (project === this.program.projects[0]) return "src";
    return `${project.origin === "source" ? "projects" : "stubs"}/${this.naming.of(project)}`;
  }

  pathOf(module: Module): string {
    return `${this.folderOf(module.project)}/${this.naming.of(module)}.cs`;
  }
}

function usingOrder(name: string): string {
  return `${name.includes("=") ? 3 : name.startsWith("static ") ? 2 : name.startsWith("System") ? 0 : 1}${name}`;
}

/** One file being printed. It names things as briefly as the place being printed allows. */
export class File {
  readonly out = new CodeWriter();
  readonly #usings = new Set<string>();
  readonly #imports: Imports;
  /** The standard modules whose members are named without them. */
  readonly #imported = new Set<Module>();
  /** The module whose members are in scope. */
  owner: Module | undefined;
  /** Names that hide even those: a record's fields, or a procedure's local functions. */
  hidden: (name: string) => boolean = () => false;

  constructor(
    readonly output: Output,
    readonly project: Project,
  ) {
    this.#imports = output.importsOf(project);
  }

  within<Result>(owner: Module | undefined, hidden: (name: string) => boolean, print: () => Result): Result {
    const outer = [this.owner, this.hidden] as const;
    [this.owner, this.hidden] = [owner, hidden];
    const result = print();
    [this.owner, this.hidden] = outer;
    return result;
  }

  use(namespace: string): void {
    this.#usings.add(namespace);
  }

  #isMember(name: string): boolean {
    return this.hidden(name) || (this.owner !== undefined && this.output.naming.members(this.owner).taken.has(name));
  }

  #isTaken(name: string): boolean {
    return this.#hidesImport(name) || this.#imports.has(name);
  }

  #hidesImport(name: string): boolean {
    const { naming } = this.output;
    return this.#isMember(name) || naming.typesIn(this.project).has(name) || naming.namespaces.has(name);
  }

  /** A type of .NET or of the runtime. */
  external(namespace: string, name: string): string {
    if (this.#isTaken(name)) return `${namespace}.${name}`;
    this.use(namespace);
    return name;
  }

  /** A type whose namespace cannot be imported. */
  alias(name: string, qualified: string): string {
    if (this.#isTaken(name)) return qualified;
    this.use(`${name} = ${qualified}`);
    return name;
  }

  runtimeType(name: string): string {
    return this.external("VbRuntime", name);
  }

  /** A function or property of the runtime. */
  runtime(name: string, owner = "Vb"): string {
    if (this.#isTaken(name)) return `${this.runtimeType(owner)}.${name}`;
    this.use(`static VbRuntime.${owner}`);
    return name;
  }

  #qualified(module: Module, name: string): string {
    const { naming, references, stubbed } = this.output;
    const { project } = module;
    if (needsWindowsForms(module)) this.output.usesForms = true;
    if (project.origin === "library") {
      for (const source of mappedClass(project.name, module.name)?.sources ?? [])
        this.output.controlSources.add(source);
      return this.runtimeType(name);
    }
    if (project.origin === "unknown") stubbed.add(module);
    if (project === this.project && !this.#isMember(name)) return name;
    if (project !== this.project) references.get(this.project)!.add(project);
    const namespace = naming.of(project);
    const isHidden =
      this.#isMember(namespace) || naming.typesIn(this.project).has(namespace) || this.#imports.has(namespace);
    return `${isHidden ? "global::" : ""}${namespace}.${name}`;
  }

  className(module: Module): string {
    return this.#qualified(module, this.output.naming.of(module));
  }

  /** The type of the class's variables. */
  classType(module: Module): string {
    return this.#qualified(module, this.output.naming.typeOf(module));
  }

  typeName(type: RecordType | Enumeration): string {
    return isNested(type) ? this.symbol(type) : this.#qualified(type.module, this.output.naming.of(type));
  }

  /** A static member of a module. */
  symbol(symbol: Declaration): string {
    const { module } = symbol;
    const name = this.output.naming.of(symbol);
    if (needsWindowsForms(module)) {
      this.output.usesForms = true;
      return this.runtime(name, "VbForms");
    }
    if (module.project.origin === "library")
      return module.project.name === "Win32" ? `${this.runtimeType("Win32")}.${name}` : this.runtime(name);
    if (module === this.owner && !this.hidden(name)) return name;
    if (!this.owner || !this.#imports.offers(symbol) || this.#hidesImport(name))
      return `${this.className(module)}.${name}`;
    this.#imported.add(module);
    return name;
  }

  finish(path: string, role: OutputFile["role"], header?: CodeWriter, source?: string): OutputFile {
    const whole = new CodeWriter();
    if (header) whole.append(header);
    whole.blank();
    whole.origin = 0;
    const usings = [...this.#usings].sort((a, b) => (usingOrder(a) < usingOrder(b) ? -1 : 1));
    for (const name of usings) whole.line(`using ${name};`);
    whole.blank();
    whole.line(`namespace ${this.output.naming.of(this.project)};`);
    whole.blank();
    for (const name of [...this.#imported].map((module) => this.className(module)).sort())
      whole.line(`using static ${name};`);
    whole.blank();
    whole.append(this.out);
    const origin = source === undefined ? undefined : { file: source, lines: whole.origins };
    return { path, content: whole.toString(), role, origin };
  }
}
