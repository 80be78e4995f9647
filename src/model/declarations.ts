import type { DesignerProperty } from "../source/designer.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { ProjectResources } from "../source/resources.js";
import type { SourceFile } from "../source/source-file.js";
import type { Expression, Literal } from "./expressions.js";
import type { BlankLine, Comment, Positioned, Statement } from "./statements.js";
import type { Type } from "./types.js";

/** All that is converted together: one project or a group. */
export interface Program {
  readonly name: string;
  /** The user's projects; the startup project comes first. */
  readonly projects: readonly Project[];
  /** Declared libraries that the projects can see, and unknown ones as far as their use shows them. */
  readonly libraries: readonly Project[];
  readonly entry: Entry | undefined;
  readonly diagnostics: Diagnostic[];
  readonly lateBinding: LateBinding;
}

export type Entry =
  { readonly kind: "procedure"; readonly procedure: Procedure } | { readonly kind: "form"; readonly form: Module };

/** Set by analysis: what member tables must hold. */
export interface LateBinding {
  /** In lower case. */
  readonly names: Set<string>;
  /** Some name is known only at run time. */
  anyName: boolean;
  /** Classes and records whose instances may end up in an Object or a Variant, or be read as bytes. */
  readonly reached: Set<Module | RecordType>;
}

export interface Project {
  readonly kind: "project";
  readonly name: string;
  /**
   * `library` is implemented by the target's runtime. `unknown` has no declarations: its modules and members are
   * inferred from use, all with Variant parameters and results, and emitters write stubs for them.
   */
  readonly origin: "source" | "library" | "unknown";
  readonly modules: Module[];
  readonly settings: ProjectSettings | undefined;
}

export interface ProjectSettings {
  readonly path: string;
  readonly kind: "exe" | "library";
  readonly dialect: "vb6" | "vba";
  readonly codePage: number;
  readonly checksOverflow: boolean;
  /** Title, version and the like, under the keys of the .vbp. */
  readonly properties: Readonly<Record<string, string>>;
  /** Descriptions of the references for which there are no declarations. */
  readonly unknownReferences: readonly string[];
  readonly resources?: ProjectResources;
}

export type ModuleKind =
  "standard" | "class" | "form" | "mdiForm" | "userControl" | "userDocument" | "propertyPage" | "designer" | "document";

export interface Module {
  readonly kind: "module";
  readonly moduleKind: ModuleKind;
  readonly name: string;
  readonly project: Project;
  /** Absent in an unknown library. */
  readonly file: SourceFile | undefined;
  /** In source order. */
  readonly members: Member[];
  /** The module's own `Attribute` lines, by name in lower case. */
  readonly attributes: Attributes;
  /** Whose members it has besides its own: `Form` for a form. */
  base: Module | undefined;
  readonly implementations: Implementation[];
  defaultMember: Procedure | Property | Variable | undefined;
  /** What For Each calls. */
  enumerator: Procedure | undefined;
  initialize: Procedure | undefined;
  terminate: Procedure | undefined;
  /** Set by analysis: its instances count their references, and end with the last one. */
  counted?: boolean;
  /** Of a class in an unknown library, if the target calls it through COM instead of writing a stub. */
  progId?: string;
  /** The `As New` variable that has the name of a form or predeclared class. */
  defaultInstance: Variable | undefined;
  /** For the events of its base, such as `Form_Load`. */
  readonly handlers: Handler[];
  layout: ControlLayout | undefined;
  /** Of a standard module: the members that some code writes as `Module.Member`. */
  readonly qualifiedMembers: Set<Member | Property>;
}

export type Attributes = ReadonlyMap<string, string | number | boolean>;

export type Member =
  Comment | BlankLine | Variable | Constant | Enumeration | RecordType | EventDeclaration | Procedure;

export type Visibility = "public" | "friend" | "private";

interface Declared extends Positioned {
  readonly name: string;
  readonly module: Module;
  readonly visibility: Visibility;
}

/** One `Implements` line, with what stands for each member of the interface. */
export interface Implementation {
  readonly interface: Module;
  /** A public variable of the interface has a `get` forwarder, and a `let` or `set` one. */
  readonly members: { readonly declared: Procedure | Variable; readonly forwarder: Procedure }[];
}

export interface Handler {
  readonly event: EventDeclaration;
  readonly procedure: Procedure;
  /**
   * A forwarder is a procedure that is no member of its module: it has the signature of an event or of an interface's
   * member, and its one statement calls the user's procedure. For a control array it has the index first.
   */
  readonly forwarder: Procedure;
}

/** A form or one of its controls, as designed. */
export interface ControlLayout {
  readonly name: string;
  readonly class: Module;
  /** Shared by the controls of an array; absent for the form itself. */
  readonly variable: Variable | undefined;
  readonly index: number | undefined;
  readonly line: number;
  readonly properties: readonly DesignerProperty[];
  readonly children: readonly ControlLayout[];
}

export interface Bound {
  readonly lower: Expression;
  readonly upper: Expression;
}

/** `module` is an instance's field in a class; `field` belongs to a record; `control` is set by the form alone. */
export type Storage =
  "local" | "parameter" | "result" | "temporary" | "static" | "module" | "field" | "control" | "defaultInstance";

export interface Variable extends Declared {
  readonly kind: "variable";
  readonly storage: Storage;
  type: Type;
  /** Of a fixed array. */
  bounds?: readonly Bound[];
  /** `As New`, of the variable or of its elements. */
  autoNew?: boolean;
  /** Never declared: VB made it on first use. */
  implicit?: boolean;
  /** A temporary that stands for a record or array, and is no copy of it. */
  alias?: boolean;
  /** Of a block's temporary, as lowering leaves it: the last statement of the block. */
  heldThrough?: Statement;
  /** Set by analysis: it owns a reference. A store retains the new value, and then releases the old one. */
  counted?: boolean;
  /** Present for `WithEvents` variables and controls. */
  handlers?: Handler[];
  /** Of locals, parameters and statics. */
  procedure?: Procedure;
  readonly usage: Usage;
}

/** Set by analysis. */
export interface Usage {
  read: boolean;
  /** Assigned as a whole, directly or by a callee. */
  written: boolean;
  /** An element or field in it is assigned, directly or by a callee. */
  mutated: boolean;
  /** Assigned from another module. */
  writtenElsewhere: boolean;
  /** Given to a parameter that must be a true alias. */
  referenced: boolean;
  /** Of a parameter: it must be a true alias of its argument. Arrays and records, changed in place, never need it. */
  aliased: boolean;
}

export interface Parameter extends Variable {
  readonly storage: "parameter";
  /** False for the value of a Property Let or Set, however it is declared. True for a buffer. */
  readonly byRef: boolean;
  /** A Declare's `ByVal` String: the DLL gets its characters, and what it writes there comes back. */
  readonly buffer?: boolean;
  /** In an unknown library: only its name is known, not its position. */
  readonly named?: boolean;
  readonly optional: boolean;
  /** Its type is an array of Variants; `usage.aliased` then speaks of the elements. */
  readonly paramArray: boolean;
  /** Of every optional parameter, already of its type. */
  defaultValue?: Expression;
}

export interface Constant extends Declared {
  readonly kind: "constant";
  type: Type;
  /** As written. */
  expression: Expression;
  /** Absent where it depends on something unknown; no expression then refers to the constant. */
  value: Literal | undefined;
  readonly enumeration?: Enumeration;
  readonly procedure?: Procedure;
}

export interface Enumeration extends Declared {
  readonly kind: "enumeration";
  readonly members: (Constant | Comment | BlankLine)[];
}

export interface RecordType extends Declared {
  readonly kind: "recordType";
  readonly members: (Variable | Comment | BlankLine)[];
}

export interface EventDeclaration extends Declared {
  readonly kind: "event";
  readonly parameters: Parameter[];
}

export interface Procedure extends Declared {
  readonly kind: "procedure";
  role: "sub" | "function" | "get" | "let" | "set";
  /** For `let` and `set`, the last one is the value. */
  readonly parameters: Parameter[];
  returnType: Type;
  /** Its `Attribute` lines, by name in lower case. */
  readonly attributes: Attributes;
  property?: Property;
  /** A `Declare`, which has no body. */
  readonly foreign?: ForeignProcedure;
  /** In a library: the form without Null of a function that propagates Null, such as `Left$` for `Left`. */
  typedTwin?: Procedure;
  readonly endLine: number;
  body: Statement[];
  /** Locals, statics, temporaries and the result, but not the parameters. */
  readonly locals: Variable[];
  result?: Variable;
  /** `causes` has one finding for each statement that is not converted. */
  readonly tally: { statements: number; converted: number; readonly causes: Diagnostic[] };
  readonly flow: Flow;
  scope?: LifetimeScope;
}

/** Set by analysis: what a call holds, and releases when it ends in any way, after its temporaries. */
export interface LifetimeScope {
  /** Counted locals and parameters, in the order of their release. They are declared where the scope opens. */
  readonly owned: readonly Variable[];
  /** Parameters that keep their value, or are aliases. */
  readonly borrowed: readonly Parameter[];
  readonly holdsMe: boolean;
}

export interface ForeignProcedure {
  /** In lower case, without folder or `.dll`. */
  readonly library: string;
  readonly exportName: string;
  /** Some call of it has no portable implementation. */
  called: boolean;
}

/** Set by analysis: what the procedure's jumps and handlers need. */
export interface Flow {
  /** The state of error handling is kept at run time, by `trap` statements. */
  trap: boolean;
  /** GoSub needs a stack of return positions. */
  returnStack: boolean;
  dispatch: boolean;
}

export interface Property {
  readonly kind: "property";
  readonly name: string;
  get?: Procedure;
  let?: Procedure;
  set?: Procedure;
}
