import type { Placement } from "../../../src/emit/locals.js";
import type { NameScope } from "../../../src/emit/names.js";
import type { Parameter, Procedure, Variable } from "../../../src/model/declarations.js";
import type { Expression, Guarded } from "../../../src/model/expressions.js";
import type { JumpTarget, Statement } from "../../../src/model/statements.js";
import type { Type } from "../../../src/model/types.js";
import type { LocalNames } from "../plan/local-names.js";
import type { Code } from "./code.js";
import type { File, Output } from "./file.js";

/** Where an expression is printed. Its functions let this folder's files call each other without cycles. */
export interface Context {
  readonly file: File;
  readonly output: Output;
  /** Absent in a declaration, where only constants are printed. */
  readonly body: Body | undefined;
  /** Its type is any that is as good as the node's for most uses. */
  print(expression: Expression): Code;
  /** It converts implicitly to the type, which is the node's unless one is given. */
  fitted(expression: Expression, type?: Type): Code;
  /** It has exactly the node's type, with an enum as an int. */
  exact(expression: Expression): Code;
}

export interface BodyContext extends Context {
  readonly body: Body;
  statements(list: readonly Statement[]): void;
}

export interface Body {
  readonly procedure: Procedure;
  readonly locals: LocalNames;
  readonly placement: Placement;
  /** Locals that the compiler knows are never null. */
  readonly neverNull: Set<Variable>;
  /** Whether it knows that of another variable at this use. */
  isNotNull(use: Expression): boolean;
  /** The enclosing statements that `break` and `continue` could mean, innermost last. */
  readonly enclosing: (JumpTarget | "switch")[];
  readonly labels: Record<"break" | "continue", Map<JumpTarget, string>>;
  readonly labelNames: NameScope;
  /** The `ref` parameters that local functions are handed, as they cannot capture them. */
  readonly handed: readonly Parameter[];
  /** The calls of the local functions that conditions have been moved into. */
  readonly hoisted: Map<Guarded, string>;
  /** What is printed for the jumps of a dispatch loop that needs no loop: a `goto`, or nothing. */
  readonly replaced: Map<Statement, string>;
  /** How many `catch` blocks enclose this place. */
  catchDepth: number;
}
