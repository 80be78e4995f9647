import type { Procedure } from "../model/declarations.js";
import type { Expression } from "../model/expressions.js";
import type { Statement } from "../model/statements.js";
import type { Type } from "../model/types.js";

/**
 * The parts of a body that have to do with calls and objects, inner ones first. They are a small share of it, and
 * going through them is much quicker than another walk.
 */
export class Outline {
  /** The nodes for which `mayAct` holds. */
  readonly actors: Expression[] = [];
  /** For each of those, its statement. */
  readonly actorStatements: Statement[] = [];
  /** Variants, and conversions to objects. */
  readonly openValues: Expression[] = [];
  /** The statements that may themselves hand on or let go of an object. */
  readonly transfers: Statement[] = [];

  constructor(readonly procedure: Procedure) {}

  addNode(node: Expression, statement: Statement): void {
    if (mayAct(node)) {
      this.actors.push(node);
      this.actorStatements.push(statement);
    }
    const { kind } = node.type;
    if (kind === "variant" || (kind === "object" && node.kind === "convert")) this.openValues.push(node);
  }

  addStatement(statement: Statement): void {
    if (mayTransfer(statement)) this.transfers.push(statement);
  }
}

export function mayReferToObjects({ kind }: Type): boolean {
  return kind === "object" || kind === "variant" || kind === "array" || kind === "record";
}

function mayTransfer(statement: Statement): boolean {
  switch (statement.kind) {
    case "assign":
      return mayReferToObjects(statement.target.type);
    case "return":
      return statement.value !== undefined;
    case "redim":
    case "erase":
    case "raiseEvent":
    case "forEach":
      return true;
    default:
      return false;
  }
}

/** Rules out at once the many nodes that can neither create an object nor run the user's code. */
export function mayAct(node: Expression): boolean {
  switch (node.kind) {
    case "call":
    case "late":
    case "callByName":
    case "new":
      return true;
    case "variable":
      return node.variable.autoNew || (node.object !== undefined && node.variable.visibility !== "private");
    case "field":
    case "element":
      return node.type.kind === "object";
    default:
      return false;
  }
}
