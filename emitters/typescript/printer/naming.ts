import { declarationsOf } from "../../../src/emit/queries.js";
import { camelCase, constantCase, isDeviceName, NameScope, pascalCase } from "../../../src/emit/names.js";
import type {
  Constant,
  Enumeration,
  EventDeclaration,
  Module,
  Procedure,
  Program,
  RecordType,
  Variable,
} from "../../../src/model/declarations.js";
import { isSingleton } from "../../../src/model/effects.js";
import { ancestry, fieldsOf, sourceModules } from "../../../src/model/members.js";
import { classOf } from "../../../src/model/types.js";
import { mayNeedSetter } from "./storage.js";

export type Named = Variable | Constant | Procedure | EventDeclaration | Enumeration | RecordType;

// prettier-ignore
const reservedWords = new Set([
  "arguments", "await", "break", "case", "catch", "class", "const", "continue", "debugger", "default", "delete", "do",
  "else", "enum", "eval", "export", "extends", "false", "finally", "for", "function", "if", "implements", "import", "in",
  "instanceof", "interface", "let", "new", "null", "package", "private", "protected", "public", "return", "static",
  "super", "switch", "this", "throw", "true", "try", "typeof", "undefined", "var", "void", "while", "with", "yield",
  "async", "globalThis", "Math", "Object", "Symbol", "BigInt", "Iterator", "NaN", "Infinity",
]);

export function isReserved(name: string): boolean {
  return reservedWords.has(name);
}

/** Whether a property procedure is a JavaScript accessor rather than a method. */
export function isAccessor(procedure: Procedure): boolean {
  const { role, parameters, property, module } = procedure;
  if (module.moduleKind === "standard" || !property || role === "function") return false;
  if (role === "get") return parameters.length === 0;
  if (parameters.length !== 1 || (property.get && !isAccessor(property.get))) return false;
  if (!property.let || !property.set) return true;
  // A library's Let and Set of one class, as of a Picture, do the same.
  const [byLet, bySet] = [property.let, property.set].map((setter) => classOf(setter.parameters[0].type));
  return module.project.origin === "library" && byLet !== undefined && byLet === bySet;
}

function procedureName(procedure: Procedure): string {
  const { role, property, module } = procedure;
  const renamed = procedure.attributes.get("vb_runtimename");
  const name = typeof renamed === "string" ? renamed : procedure.name;
  if (isSingleton(procedure)) return name;
  if (role === "let" || role === "set") {
    return isAccessor(procedure)
      ? camelCase(name)
      : `${role === "let" && property?.set ? "let" : "set"}${pascalCase(name)}`;
  }
  if (module.moduleKind !== "standard") return camelCase(name);
  if (role === "get" && (module.project.origin !== "unknown" || property?.let)) return `get${pascalCase(name)}`;
  if (module.project.origin !== "library") return camelCase(name);
  const plain = camelCase(name.replace(/(_Typed|\$)$/, ""));
  if (procedure.typedTwin) return `${plain}Variant`;
  const hasTypedTwin =
    name.endsWith("$") &&
    module.members.some((other) => other.kind === "procedure" && other.name === `${name.slice(0, -1)}_Typed`);
  return hasTypedTwin ? `${plain}String` : isReserved(plain) ? `${plain}Function` : plain;
}

function preferredName(symbol: Named): string {
  switch (symbol.kind) {
    case "procedure":
      return procedureName(symbol);
    case "event":
      return `on${pascalCase(symbol.name)}`;
    case "constant":
      return constantCase(
        symbol.name,
        symbol.enumeration && symbol.module.project.origin === "source"
          ? (name) => (/^\p{Lu}/u.test(name) ? pascalCase(name) : camelCase(name))
          : camelCase,
      );
    case "variable":
      return camelCase(symbol.storage === "static" ? `${symbol.procedure!.name}_${symbol.name}` : symbol.name);
    case "enumeration":
    case "recordType":
      return constantCase(symbol.name, pascalCase);
  }
}

/** Whether a class's member stands in its file beside the class, not in it. */
export function isFileLevel(symbol: Named): boolean {
  return (
    symbol.kind === "constant" ||
    symbol.kind === "enumeration" ||
    symbol.kind === "recordType" ||
    (symbol.kind === "procedure" && !!symbol.foreign)
  );
}

/** The names of everything but locals. A library's follow from its declarations, so that its runtime can match them. */
export class Naming {
  readonly #names = new Map<Named | Module, string>();
  readonly #fileScopes = new Map<Module, NameScope>();
  readonly #classScopes = new Map<Module, NameScope>();

  constructor(program: Program) {
    // Each is also a file's name.
    const modules = new NameScope(
      (name) => isReserved(name) || isDeviceName(name),
      (name) => name.toLowerCase(),
    );
    for (const module of sourceModules(program)) {
      const name = pascalCase(module.name).slice(0, 100);
      this.#names.set(module, modules.claim(name, pascalCase(module.project.name) + name));
    }
    for (const project of program.libraries.filter((each) => each.origin === "unknown")) {
      const scope = new NameScope(isReserved);
      for (const module of project.modules) {
        this.#fileScopes.set(module, scope);
        this.#names.set(module, scope.claim(pascalCase(module.name)));
      }
    }
  }

  of(symbol: Named | Module): string {
    const known = this.#names.get(symbol);
    if (known !== undefined) return known;
    if (symbol.kind === "module") return String(symbol.attributes.get("vb_runtimename") ?? symbol.name);
    if (symbol.module.project.origin === "library") this.#names.set(symbol, preferredName(symbol));
    else this.#nameMembers(symbol.module);
    return this.#names.get(symbol)!;
  }

  /** The names at the top level of a module's file. */
  fileScope(module: Module): NameScope {
    this.#nameMembers(module);
    return this.#fileScopes.get(module)!;
  }

  /** For the members that the emitter adds to a class. */
  classScope(module: Module): NameScope {
    this.#nameMembers(module);
    return this.#classScopes.get(module)!;
  }

  /** The property by which a class is seen through one of its interfaces. */
  readonly #views = new Map<Module, Map<Module, string>>();

  viewOf(module: Module, implemented: Module): string {
    this.#nameMembers(module);
    return this.#views.get(module)!.get(implemented)!;
  }

  readonly #setters = new Map<Variable, string>();

  setterOf(variable: Variable): string {
    this.#nameMembers(variable.module);
    return this.#setters.get(variable)!;
  }

  readonly #inherited = new Map<Module | undefined, ReadonlySet<string>>();

  #inheritedFrom(base: Module | undefined): ReadonlySet<string> {
    if (!this.#inherited.has(base))
      this.#inherited.set(
        base,
        new Set(
          ancestry(base)
            .flatMap(declarationsOf)
            .map((each) => this.of(each)),
        ),
      );
    return this.#inherited.get(base)!;
  }

  #nameMembers(module: Module): void {
    if (this.#classScopes.has(module)) return;
    const inherited = this.#inheritedFrom(module.base);
    const inClass = new NameScope((name) => name === "constructor" || inherited.has(name));
    const inFile = this.#fileScopes.get(module) ?? new NameScope(isReserved);
    this.#classScopes.set(module, inClass);
    this.#fileScopes.set(module, inFile);
    if (module.moduleKind !== "standard") inFile.taken.add(this.of(module));
    const accessors = new Map<unknown, string>();
    // Public members get first choice.
    const declarations = declarationsOf(module).sort(
      (a, b) => Number(a.visibility === "private") - Number(b.visibility === "private"),
    );
    for (const symbol of declarations) {
      // A Declare is defined in its DLL's stub, and takes no name here.
      const isForeign = symbol.kind === "procedure" && symbol.foreign;
      const scope = isForeign
        ? new NameScope(isReserved)
        : module.moduleKind === "standard" || isFileLevel(symbol)
          ? inFile
          : inClass;
      const shared = symbol.kind === "procedure" && isAccessor(symbol) ? symbol.property : symbol;
      const name = preferredName(symbol);
      const alternative = inherited.has(name)
        ? `own${pascalCase(name)}`
        : `${name}${symbol.kind === "procedure" ? "Procedure" : symbol.kind === "variable" || symbol.kind === "constant" ? "Value" : "Type"}`;
      if (!accessors.has(shared)) accessors.set(shared, scope.claim(name, alternative));
      this.#names.set(symbol, accessors.get(shared)!);
      if (symbol.kind === "recordType")
        this.#nameAll(fieldsOf(symbol), new NameScope((each) => ["assign", "copy", "constructor"].includes(each)));
      if (symbol.kind === "enumeration")
        this.#nameAll(
          symbol.members.filter((each) => each.kind === "constant"),
          new NameScope(),
        );
    }
    for (const symbol of declarations)
      if (symbol.kind === "variable" && mayNeedSetter(symbol))
        this.#setters.set(symbol, inFile.claim(`set${pascalCase(symbol.name)}`, `assign${pascalCase(symbol.name)}`));
    const views = module.implementations.map(({ interface: each }): [Module, string] => [
      each,
      inClass.claim(`as${pascalCase(each.name)}`),
    ]);
    this.#views.set(module, new Map(views));
  }

  #nameAll(symbols: readonly Named[], scope: NameScope): void {
    for (const symbol of symbols)
      this.#names.set(symbol, scope.claim(preferredName(symbol), `${preferredName(symbol)}Value`));
  }
}
