import type { LibraryCatalog, LibrarySource } from "../libraries/catalog.js";
import type {
  Constant,
  Enumeration,
  EventDeclaration,
  Module,
  Procedure,
  Project,
  Property,
  RecordType,
  Variable,
} from "../model/declarations.js";
import type { Expression, VariableUse } from "../model/expressions.js";
import type { Label, Positioned, Statement, JumpTarget } from "../model/statements.js";
import type { Type } from "../model/types.js";
import type { LoadedModule, LoadedProject } from "../project/loaded.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { ExpressionSyntax, NameSyntax, Span, StatementSyntax } from "../syntax/nodes.js";
import type { Gap } from "./gap.js";

/** What the target's runtime has. */
export interface TargetSupport {
  callsDll?(declare: Procedure): boolean;
  readonly implementsLibraries?: boolean;
  readonly callsCom?: boolean;
  readonly simulatesAddresses?: boolean;
  supportsLibrary?(name: string, module: string): boolean;
  supportsMember?(member: Procedure | Variable | EventDeclaration): boolean;
}

export type ValueSymbol = Variable | Constant | Procedure | Property;
export type TypeSymbol = Module | RecordType | Enumeration;

/** Every table here is keyed by names in lower case. */
export interface ProgramScope {
  readonly catalog: LibraryCatalog;
  readonly support: TargetSupport;
  /** Keyed by their content, since a piece of code may be lowered more than once. */
  readonly diagnostics: Map<string, Diagnostic>;
  readonly modules: Map<Module, ModuleScope>;
  readonly libraries: Map<LibrarySource, ProjectScope>;
  readonly unknownLibraries: Map<string, Project>;
  /** The members inferred for each module of an unknown library. */
  readonly inferred: Map<Module, Map<string, Property>>;
  /** For each type that is not declared, whether it is taken for an enum. */
  readonly unknownEnumerations: Map<string, boolean>;
  /** Constants are evaluated when first used, as they may be declared in any order. */
  readonly pendingConstants: Map<Constant, () => void>;
  /** Their declarations could not be converted, so neither can their uses. */
  readonly brokenVariables: Map<Variable, Gap>;
  declareLibrary(source: LibrarySource): ProjectScope;
  /** A scope for a procedure's body or, without one, for a module's constant expressions. */
  bodyScope(module: ModuleScope, procedure?: Procedure): BodyScope;
}

export interface ProjectScope {
  readonly program: ProgramScope;
  readonly project: Project;
  /** Of a library that the target has only in part: the project of the modules that it lacks. */
  lacking?: { readonly project: Project; readonly modules: ReadonlySet<LoadedModule> };
  /** Absent for a library. */
  readonly loaded: LoadedProject | undefined;
  readonly modules: Map<string, ModuleScope>;
  /** What can be named without a qualifier. */
  readonly values: Map<string, ValueSymbol>;
  /** The members of the user's global classes, which only other projects can name so. */
  readonly globals: Map<string, ValueSymbol>;
  readonly types: Map<string, TypeSymbol>;
  /** Other projects and libraries, in the order in which names are looked for in them. */
  readonly visible: ProjectScope[];
  /** Other names of a library, such as those of its older versions. */
  readonly aliases: readonly string[];
  /** Some name may come from a library or a file that is not there. */
  incomplete: boolean;
}

export interface ModuleScope {
  readonly project: ProjectScope;
  readonly module: Module;
  readonly loaded: LoadedModule;
  /** Of `Me`. */
  readonly selfType: Type;
  readonly values: Map<string, ValueSymbol>;
  readonly types: Map<string, RecordType | Enumeration>;
  readonly events: Map<string, EventDeclaration>;
  /** From DefInt and its kin, by first letter. */
  readonly defaultTypes: Map<string, Type>;
  explicit: boolean;
  arrayBase: number;
  textCompare: boolean;
}

/** Its functions let the files of this folder call each other without import cycles. */
export interface BodyScope {
  readonly module: ModuleScope;
  readonly procedure: Procedure | undefined;
  readonly locals: Map<string, Variable | Constant>;
  /** The plain names that the procedure assigns anywhere. */
  readonly assigned: Set<string>;
  readonly labels: Map<string, Label>;
  /** The subjects of the enclosing With blocks, or why one could not be converted. */
  readonly withSubjects: (Expression | Gap)[];
  readonly loops: { readonly keyword: "For" | "Do" | "While"; readonly target: JumpTarget }[];
  /** The local Variants that are taken to hold only one type, and those of them that an assignment has refuted. */
  singleTyped: ReadonlyMap<string, Type> | undefined;
  readonly refuted: Set<string>;
  /** Those of them that may be given any number, as nothing looks at its subtype. Only Long can be refuted. */
  numeric: ReadonlySet<string> | undefined;
  /** Declared Static, which makes all its locals so. */
  allStatic: boolean;
  handlesErrors: boolean;
  /** The first thing that keeps the current statement from working. */
  blocked: Diagnostic | undefined;
  bind(syntax: ExpressionSyntax, nameUse?: NameUse): Binding;
  value(syntax: ExpressionSyntax): Expression;
  /** An object gives its default member; anything else stays as it is. */
  dereference(value: Expression, span: Span): Expression;
  statements(list: readonly StatementSyntax[]): Statement[];
}

/** How a name is used: alone, before a dot, or with arguments or as a statement. */
export type NameUse = "plain" | "qualifier" | "called";

/** What a name or member stands for, before it is known whether it is read, called or assigned. */
export type Binding =
  | { readonly kind: "value"; readonly value: Expression }
  | { readonly kind: "callable"; readonly member: Procedure | Property; readonly object: Expression | undefined }
  | { readonly kind: "late"; readonly object: Expression; readonly name: string | undefined }
  | { readonly kind: "builtIn"; readonly name: string; readonly qualified: boolean }
  | { readonly kind: "project"; readonly scope: ProjectScope }
  | { readonly kind: "module"; readonly scope: ModuleScope }
  | { readonly kind: "enumeration"; readonly enumeration: Enumeration };

export function rememberingLast(convert: (name: string) => string): (name: string) => string {
  let [last, converted] = ["", convert("")];
  return (name) => (name === last ? converted : (converted = convert((last = name))));
}

/** A name is looked up in one table after another, which is quicker with the very same string. */
export const key = rememberingLast((name) => name.toLowerCase());

export function isDeclared(scope: BodyScope, name: NameSyntax): boolean {
  const { module } = scope;
  const wanted = key(name.text);
  return scope.locals.has(wanted) || module.values.has(wanted) || module.project.values.has(wanted);
}

export function positionOf(scope: ModuleScope, span: Span): Positioned {
  const { file } = scope.loaded;
  const line = file.lineAt(span.start);
  return { line, column: span.start - file.startOf(line) + 1 };
}

export function textOf(scope: ModuleScope, span: Span): string {
  return scope.loaded.file.text.slice(span.start, span.end).replace(/\r\n?/g, "\n").trimEnd();
}

export function diagnosticOf(scope: ModuleScope, gap: Gap, fallback: Span | Positioned): Diagnostic {
  const { span = fallback, subject, detail } = gap.cause;
  const { line, column } = "start" in span ? positionOf(scope, span) : span;
  const file = scope.loaded.file.path;
  return { code: gap.code, message: gap.message, file, line, column, subject, detail };
}

export function report(scope: ModuleScope, gap: Gap, fallback: Span | Positioned): Diagnostic {
  const diagnostic = diagnosticOf(scope, gap, fallback);
  scope.project.program.diagnostics.set(`${diagnostic.file}:${diagnostic.line}:${gap.message}`, diagnostic);
  return diagnostic;
}

/** For code that is converted, but that leads to a stub, or out to COM or a DLL. */
export function reportStub(scope: BodyScope, gap: Gap, span: Span): void {
  const diagnostic = report(scope.module, gap, span);
  if (gap.code !== "com-library" && gap.code !== "native-call") scope.blocked ??= diagnostic;
}

export function isSingleTyped(
  scope: BodyScope,
  value: Expression,
): value is VariableUse & { readonly singleTyped?: true } {
  return (
    value.kind === "variable" &&
    value.variable.storage === "local" &&
    !!scope.singleTyped?.has(key(value.variable.name))
  );
}
