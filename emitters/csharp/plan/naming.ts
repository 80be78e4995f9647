import type { Declaration } from "../../../src/emit/members.js";
import { camelCase, constantCase, isDeviceName, NameScope, pascalCase } from "../../../src/emit/names.js";
import { declarationsOf } from "../../../src/emit/queries.js";
import type {
  Enumeration,
  Handler,
  Module,
  Procedure,
  Program,
  Project,
  RecordType,
} from "../../../src/model/declarations.js";
import { ancestry, fieldsOf } from "../../../src/model/members.js";
import { accessorsBeside, formOf, isSetter } from "./shapes.js";
import type { Survey } from "./survey.js";

// prettier-ignore
const keywords = new Set([
  "abstract", "as", "base", "bool", "break", "byte", "case", "catch", "char", "checked", "class", "const", "continue",
  "decimal", "default", "delegate", "do", "double", "else", "enum", "event", "explicit", "extern", "false", "finally",
  "fixed", "float", "for", "foreach", "goto", "if", "implicit", "in", "int", "interface", "internal", "is", "lock", "long",
  "namespace", "new", "null", "object", "operator", "out", "override", "params", "private", "protected", "public",
  "readonly", "ref", "return", "sbyte", "sealed", "short", "sizeof", "stackalloc", "static", "string", "struct", "switch",
  "this", "throw", "true", "try", "typeof", "uint", "ulong", "unchecked", "unsafe", "ushort", "using", "virtual", "void",
  "volatile", "while",
]);

export function isKeyword(name: string): boolean {
  return keywords.has(name);
}

/** What qualified names begin with, and so must never be hidden. */
export function isReserved(name: string): boolean {
  return isKeyword(name) || ["_", "System", "Vb", "VbRuntime"].includes(name);
}

/** Classes that the emitter adds to a project. */
export const startClass = "Program";
export const constantsClass = "LibraryConstants";
export const releaseMethod = "ReleaseVariables";
export const defaultInstance = "DefaultInstance";

const objectMembers = [
  "GetType",
  "Finalize",
  "MemberwiseClone",
  "ReferenceEquals",
  "GetHashCode",
  "Equals",
  "ToString",
];

/** What the runtime's forms and controls have beyond their declarations. A form is a control there. */
function addedMembers({ project, name }: Module): string[] {
  if (project.name !== "VB") return [];
  const designed = ["InitializeComponent", "Loaded", "Write"];
  if (name === "UserControl") return [...designed, "CanGetFocus", "InvisibleAtRuntime", "Saved"];
  if (name !== "Form") return name === "Control" ? ["Native"] : [];
  const ofControls = "Align CausesValidation Container Index Native Parent TabIndex TabStop ToolTipText Validate";
  return [...designed, "MdiParent", ...ofControls.split(" ")];
}

export function isToString(symbol: Declaration): boolean {
  return (
    symbol.kind === "procedure" &&
    symbol.name.toLowerCase() === "tostring" &&
    symbol.role === "function" &&
    symbol.visibility === "public" &&
    symbol.module.moduleKind === "class" &&
    symbol.parameters.length === 0 &&
    symbol.returnType.kind === "string"
  );
}

function raised(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

/** The runtime's names follow from the declarations. */
function libraryName(survey: Survey, symbol: Declaration): string {
  if (symbol.kind !== "procedure") return raised(symbol.name);
  const name = String(symbol.attributes.get("vb_runtimename") ?? symbol.name);
  if (isSetter(symbol) && formOf(survey, symbol) === "method") return `Set${raised(name)}`;
  const plain = raised(name.replace(/^_|(_Typed|\$)$/g, "").replace(/^String$/, "StringOf"));
  if (symbol.typedTwin) return `${plain}Variant`;
  const hasTypedTwin =
    name.endsWith("$") &&
    symbol.module.members.some((other) => other.kind === "procedure" && other.name === `${name.slice(0, -1)}_Typed`);
  return hasTypedTwin ? `${plain}String` : plain;
}

/** The underscore says what VB's `m_` or `m` did. */
function fieldName(name: string): string {
  return `_${camelCase(name.replace(/^([mM]_(?=\p{L})|m(?=\p{Lu}))/u, "")).replace(/^_/, "")}`;
}

function procedureName(survey: Survey, procedure: Procedure): string {
  const { role, property, module } = procedure;
  const name = pascalCase(procedure.name);
  const form = formOf(survey, procedure);
  if (form !== "method" || !property) return form === "indexer" ? "Item" : name;
  if (!isSetter(procedure)) return module.project.origin === "source" ? `Get${name}` : name;
  return `${role === "let" && property.set ? "Let" : "Set"}${name}`;
}

function preferredName(survey: Survey, symbol: Declaration): string {
  if (symbol.kind === "procedure") return isToString(symbol) ? "ToString" : procedureName(survey, symbol);
  if (symbol.kind === "event") return pascalCase(symbol.name);
  if (symbol.kind !== "variable") return constantCase(symbol.name, pascalCase);
  if (symbol.storage === "static") return fieldName(`${symbol.procedure!.name}_${symbol.name}`);
  const isPrivate = symbol.visibility === "private" && symbol.storage === "module";
  return isPrivate ? fieldName(symbol.name) : pascalCase(symbol.name);
}

const suffixes = {
  procedure: "Method",
  event: "Event",
  variable: "Value",
  constant: "Value",
  enumeration: "Type",
  recordType: "Type",
};

/** A private type stands in its module's class, and any other beside it. */
export function isNested({ visibility }: RecordType | Enumeration): boolean {
  return visibility === "private";
}

function isTopLevelType(symbol: Declaration): boolean {
  return (symbol.kind === "recordType" || symbol.kind === "enumeration") && !isNested(symbol);
}

function fileNames(isTaken: (name: string) => boolean): NameScope {
  return new NameScope(
    (name) => isReserved(name) || isDeviceName(name) || isTaken(name),
    (name) => name.toLowerCase(),
  );
}

/** The names of everything but locals. */
export class Naming {
  /** Each is also the name of a folder and of an assembly. */
  readonly namespaces = new Set<string>();
  readonly #names = new Map<Declaration | Module | Project, string>();
  readonly #interfaces = new Map<Module, string>();
  readonly #types = new Map<Project, Set<string>>();
  readonly #members = new Map<Module, NameScope>();

  constructor(
    program: Program,
    private readonly survey: Survey,
  ) {
    const namespaces = fileNames((name) => /^(stubs|vbruntime|microsoft|mscorlib|netstandard)$/i.test(name));
    for (const project of [...program.projects, ...program.libraries.filter((each) => each.origin === "unknown")]) {
      const name = pascalCase(project.name).slice(0, 100);
      this.#names.set(project, namespaces.claim(name, `${name}Project`));
      this.namespaces.add(this.of(project));
      this.#nameTypes(project);
    }
  }

  of(symbol: Declaration | Module | Project): string {
    if (symbol.kind === "module" && symbol.project.origin === "library")
      return String(symbol.attributes.get("vb_runtimename") ?? symbol.name);
    if (!this.#names.has(symbol) && symbol.kind !== "module" && symbol.kind !== "project") {
      if (symbol.module.project.origin === "library") this.#names.set(symbol, libraryName(this.survey, symbol));
      else this.members(symbol.module);
    }
    return this.#names.get(symbol)!;
  }

  ofForwarder({ forwarder, procedure }: Handler): string {
    if (!this.#names.has(forwarder))
      this.#names.set(forwarder, this.members(procedure.module).claim(`On${this.of(procedure)}`));
    return this.of(forwarder);
  }

  /** The type of variables of a class: its interface, if it has one. */
  typeOf(module: Module): string {
    return this.#interfaces.get(module) ?? this.of(module);
  }

  /** The types that stand directly in a project's namespace. */
  typesIn(project: Project): ReadonlySet<string> {
    return this.#types.get(project)!;
  }

  /** The names within a module's class, inherited ones too. */
  members(module: Module): NameScope {
    const known = this.#members.get(module);
    if (known) return known;
    const inherited = new Set(
      ancestry(module.base).flatMap((base) =>
        base.project.origin === "library"
          ? [...declarationsOf(base).map((each) => this.of(each)), ...addedMembers(base)]
          : [...this.members(base).taken],
      ),
    );
    const own = [this.of(module), this.typeOf(module)];
    const scope = new NameScope((name) => isReserved(name) || own.includes(name));
    for (const name of [...inherited, ...objectMembers]) scope.taken.add(name);
    if (module.defaultInstance) scope.taken.add(defaultInstance);
    if (this.survey.countsReferences) scope.taken.add(releaseMethod);
    this.#members.set(module, scope);
    // An indexer has no choice of name; then public members choose first, and events after what raises them.
    const rank = (symbol: Declaration): number =>
      symbol.kind === "procedure" && formOf(this.survey, symbol) === "indexer"
        ? 0
        : (symbol.visibility === "private" ? 3 : 1) + Number(symbol.kind === "event");
    for (const symbol of declarationsOf(module).sort((a, b) => rank(a) - rank(b))) {
      this.#nameParts(symbol, scope, inherited);
    }
    return scope;
  }

  #nameParts(symbol: Declaration, scope: NameScope, inherited: ReadonlySet<string>): void {
    const claim = (within: NameScope, each: Declaration): string => {
      const name = preferredName(this.survey, each);
      if (isToString(each) && !inherited.has(name)) return name;
      return within.claim(name, within === scope && inherited.has(name) ? `Own${name}` : name + suffixes[each.kind]);
    };
    if (!this.#names.has(symbol)) {
      const name = claim(scope, symbol);
      for (const each of symbol.kind === "procedure" ? accessorsBeside(this.survey, symbol) : [symbol])
        this.#names.set(each, name);
    }
    if (symbol.kind !== "recordType" && symbol.kind !== "enumeration") return;
    const isRecord = symbol.kind === "recordType";
    const taken = isRecord ? [this.of(symbol), "Assign", "Copy", ...objectMembers] : [];
    const inner = new NameScope((name) => isReserved(name) || taken.includes(name));
    for (const part of isRecord ? fieldsOf(symbol) : symbol.members.filter((each) => each.kind === "constant"))
      this.#names.set(part, claim(inner, part));
  }

  #nameTypes(project: Project): void {
    const scope = fileNames((name) => name === startClass || name === constantsClass);
    const types = new Set([startClass, constantsClass]);
    this.#types.set(project, types);
    const claim = (...wanted: [string, ...string[]]): string => {
      const name = scope.claim(...wanted);
      types.add(name);
      return name;
    };
    for (const module of project.modules) {
      const name = pascalCase(module.name).slice(0, 100);
      const isStandard = module.moduleKind === "standard";
      // No member may have its class's name, and that of a standard module matters least.
      const clashes = isStandard && declarationsOf(module).some((each) => pascalCase(each.name) === name);
      const alternative = name + (isStandard ? "Module" : "Class");
      if (this.survey.interfaces.has(module)) {
        this.#interfaces.set(module, claim(/^I\p{Lu}/u.test(name) ? name : `I${name}`, `${name}Interface`));
      }
      const own = this.survey.isPureInterface(module) ? this.typeOf(module) : undefined;
      this.#names.set(module, own ?? claim(clashes ? alternative : name, alternative));
    }
    for (const symbol of project.modules.flatMap(declarationsOf).filter(isTopLevelType)) {
      const name = preferredName(this.survey, symbol);
      this.#names.set(symbol, claim(name, `${name}Type`));
    }
  }
}
