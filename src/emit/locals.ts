import type { Constant, Procedure, Variable } from "../model/declarations.js";
import { isPure } from "../model/effects.js";
import type { Expression } from "../model/expressions.js";
import type { Assign, Statement } from "../model/statements.js";
import { sameType } from "../model/types.js";
import { bodiesOf, usesVariable, walkOwnExpressions } from "../model/walk.js";
import { isOneLiner } from "./queries.js";
import type { Writer } from "./writer.js";

export type Local = Variable | Constant;

/**
 * Where a procedure's locals are declared in a language with block scope. A VB local lives for the whole call, so it is
 * declared in a loop only where each pass assigns it before anything else. One that is never used is left out. So is a
 * counted one, which is declared where the procedure's scope opens.
 */
export interface Placement {
  /** Declared with their initial values just before a statement, which may be their own `declare`. */
  readonly before: ReadonlyMap<Statement, readonly Local[]>;
  /** Assignments that declare their variable. */
  readonly declaring: ReadonlySet<Statement>;
  /** How many statements assign each variable as a whole. */
  readonly assignments: ReadonlyMap<Variable, number>;
}

/** One list on the way from the procedure's body down to a statement. */
interface Level {
  readonly list: readonly Statement[];
  readonly index: number;
  readonly kind: "plain" | "repeated" | "header" | "step";
  readonly outer: Level | undefined;
  readonly depth: number;
}

interface Sightings {
  /** Where it is first mentioned, in the innermost list that holds all its mentions. */
  level: Level | undefined;
  declaration: Level | undefined;
  /** The starts of the For loops that it counts, while every mention is within one of them. */
  counted: Statement[] | undefined;
}

export function placeLocals(procedure: Procedure): Placement {
  const survey = new Survey();
  survey.list(procedure.body, "plain", undefined);
  const before = new Map<Statement, Local[]>();
  const declaring = new Set<Statement>();
  for (const [local, { level, declaration, counted }] of survey.sightings) {
    if (local.kind === "variable" && local.counted) continue;
    const next = declaration?.list[declaration.index + 1];
    const hasComment = next?.kind === "comment" && next.trailing;
    const first = level?.list[level.index];
    if (local.kind === "variable" && counted?.length && !local.usage.referenced) {
      for (const start of counted) declaring.add(start);
    } else if (
      local.kind === "variable" &&
      level?.kind !== "step" &&
      !hasComment &&
      initialises(first, local) &&
      (level?.kind !== "header" || !local.usage.referenced)
    ) {
      declaring.add(first);
    } else if (level || (declaration && (hasComment || local.kind === "constant") && !survey.loopItems.has(local))) {
      const home = outsideRepetition(level ?? declaration!);
      const anchor = declaration && encloses(declaration, home) ? declaration : home;
      const statement = anchor.list[anchor.index];
      before.set(statement, [...(before.get(statement) ?? []), local]);
    }
  }
  return { before, declaring, assignments: survey.assignments };
}

function initialises(statement: Statement | undefined, variable: Variable): statement is Assign {
  if (statement?.kind !== "assign" || statement.target.kind !== "variable" || statement.target.variable !== variable)
    return false;
  if (variable.autoNew || (variable.type.kind === "array" && !takesOver(variable, statement.value))) return false;
  return !usesVariable(statement.value, variable);
}

/** An array that a function such as Split has just made needs no copy. */
function takesOver({ bounds, type }: Variable, value: Expression): boolean {
  return !bounds && value.kind === "call" && isPure(value.procedure) && sameType(value.type, type);
}

function outsideRepetition(level: Level): Level {
  let home = level;
  for (let each: Level | undefined = level; each; each = each.outer) if (each.kind !== "plain") home = each.outer!;
  return home;
}

/** Whether a declaration at `outer` is in scope at `inner`. */
function encloses(outer: Level, inner: Level): boolean {
  let level = inner;
  while (level.depth > outer.depth) level = level.outer!;
  return level.list === outer.list && outer.index <= level.index;
}

function commonLevel(first: Level, second: Level): Level {
  let [a, b] = [first, second];
  while (a.list !== b.list) {
    if (a.depth >= b.depth) a = a.outer!;
    else b = b.outer!;
  }
  return a;
}

function isLocal(symbol: Local): boolean {
  if (symbol.kind === "constant") return !!symbol.procedure;
  return symbol.storage === "local" || symbol.storage === "result" || symbol.storage === "temporary";
}

class Survey {
  readonly sightings = new Map<Local, Sightings>();
  readonly assignments = new Map<Variable, number>();
  /** Declared by their For Each. */
  readonly loopItems = new Set<Local>();
  readonly #counting = new Set<Local>();
  readonly #iterating = new Set<Local>();

  list(list: readonly Statement[], kind: Level["kind"], outer: Level | undefined): void {
    const depth = outer ? outer.depth + 1 : 0;
    list.forEach((statement, index) => {
      if (statement.kind !== "comment" && statement.kind !== "blank")
        this.#statement(statement, { list, index, kind, outer, depth });
    });
  }

  #of(local: Local): Sightings {
    let sightings = this.sightings.get(local);
    if (!sightings) this.sightings.set(local, (sightings = { level: undefined, declaration: undefined, counted: [] }));
    return sightings;
  }

  #mention(local: Local, level: Level): void {
    if (!isLocal(local) || (this.#iterating.size > 0 && this.#iterating.has(local))) return;
    const sightings = this.#of(local);
    sightings.level = sightings.level ? commonLevel(sightings.level, level) : level;
    if (sightings.counted && !this.#counting.has(local)) sightings.counted = undefined;
  }

  #level: Level | undefined;

  readonly #note = (node: Expression): void => {
    const { kind } = node;
    if (kind === "variable") this.#mention(node.variable, this.#level!);
    else if (kind === "constant") this.#mention(node.constant, this.#level!);
  };

  #noteOwnExpressions(statement: Statement, level: Level): void {
    this.#level = level;
    walkOwnExpressions(statement, this.#note);
  }

  #statement(statement: Statement, level: Level): void {
    if ((statement.kind === "assign" || statement.kind === "redim") && statement.target.kind === "variable") {
      const { variable } = statement.target;
      this.assignments.set(variable, (this.assignments.get(variable) ?? 0) + 1);
    }
    if (
      statement.kind === "declare" &&
      (statement.declared.kind === "constant" || statement.declared.storage === "local")
    ) {
      this.#of(statement.declared).declaration ??= level;
    }
    if (statement.kind === "for") return this.#for(statement, level);
    this.#noteOwnExpressions(statement, level);
    if (statement.kind === "assign" || statement.kind === "evaluate") return;
    if (statement.kind === "dispatch") this.#mention(statement.position, level);
    if (statement.kind === "forEach") {
      this.loopItems.add(statement.item);
      this.#iterating.add(statement.item);
    }
    const repeats = ["loop", "forEach", "subroutine"].includes(statement.kind);
    for (const body of bodiesOf(statement))
      this.list(body, statement.kind === "dispatch" ? "step" : repeats ? "repeated" : "plain", level);
    if (statement.kind === "forEach") this.#iterating.delete(statement.item);
  }

  #for(loop: Extract<Statement, { kind: "for" }>, outer: Level): void {
    const header = (index: number): Level => ({
      list: loop.start,
      index,
      kind: "header",
      outer,
      depth: outer.depth + 1,
    });
    const counter =
      loop.advance.kind === "assign" && loop.advance.target.kind === "variable"
        ? loop.advance.target.variable
        : undefined;
    let counts = false;
    loop.start.forEach((statement, index) => {
      if (counter && initialises(statement, counter) && !this.#counting.has(counter) && counter.storage === "local") {
        counts = true;
        this.#counting.add(counter);
        this.#of(counter).counted?.push(statement);
      }
      this.#statement(statement, header(index));
    });
    const rest = header(loop.start.length);
    this.#noteOwnExpressions(loop, rest);
    this.list(loop.body, "repeated", rest);
    this.#statement(loop.advance, rest);
    if (counts) this.#counting.delete(counter!);
  }
}

/**
 * Goes through a list of statements, calling `declare` where locals are declared and `print` for the rest. A declaration
 * that was moved goes above the comments of the statement that needs it.
 */
export function writeWithLocals(
  out: Writer,
  { before }: Placement,
  list: readonly Statement[],
  declare: (local: Local) => void,
  print: (statement: Exclude<Statement, { kind: "declare" }>) => void,
): void {
  let declaredUpTo = 0;
  let moved: Statement | undefined;
  list.forEach((statement, index) => {
    if (index >= declaredUpTo && (statement.kind !== "comment" || !statement.trailing)) {
      let end = index;
      while (list[end]?.kind === "comment") end++;
      if (list[end] && list[end].kind !== "declare") {
        out.origin = list[end].line;
        before.get(list[end])?.forEach(declare);
        declaredUpTo = end + 1;
      }
    }
    const next = statement.kind === "if" ? list[index + 1] : undefined;
    // The comment of a one-line If goes above it when it needs a block.
    const hasComment = next?.kind === "comment" && next.trailing && next.line === statement.line;
    if (statement.kind === "if" && hasComment && !isOneLiner(statement)) {
      moved = next;
      print({ ...next, trailing: false });
    }
    if (statement === moved) return;
    if (statement.kind !== "comment") out.origin = statement.line;
    if (statement.kind !== "declare") print(statement);
    else if (before.has(statement)) before.get(statement)!.forEach(declare);
    else out.detachComment();
  });
}
