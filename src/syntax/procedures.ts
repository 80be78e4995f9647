import { parseBody } from "./blocks.js";
import { atProcedureEnd } from "./closers.js";
import { parseAnyName } from "./names.js";
import type {
  AsClauseSyntax,
  ErrorSyntax,
  NameSyntax,
  ParameterSyntax,
  ProcedureSyntax,
  StatementSyntax,
  VisibilitySyntax,
} from "./nodes.js";
import { Parser } from "./parser.js";
import { findPlainBodyEnd } from "./skim.js";
import type { TokenList } from "./tokens.js";
import { parseAsClause, readParameters } from "./variables.js";

export function takeVisibility(parser: Parser): VisibilitySyntax {
  if (parser.take("Private")) return "Private";
  if (parser.take("Public") || parser.take("Global")) return "Public";
  return parser.take("Friend") ? "Friend" : undefined;
}

/** A procedure without a name is one Error, body and all. */
export function parseProcedure(parser: Parser): ProcedureSyntax | ErrorSyntax {
  const { start } = parser;
  let isStatic = parser.take("Static");
  const visibility = takeVisibility(parser);
  isStatic ||= parser.take("Static");
  const isProperty = parser.take("Property");
  const parameters: ParameterSyntax[] = [];
  let procedureKind: ProcedureSyntax["procedureKind"] | undefined;
  let name: NameSyntax | undefined;
  let as: AsClauseSyntax | undefined;
  let headerFault: string | undefined;
  try {
    procedureKind =
      parser.takeOneOf(["Sub", "Function", "Get", "Let", "Set"]) ?? parser.expected('"Sub", "Function" or "Property"');
    name = parseAnyName(parser);
    readParameters(parser, parameters);
    if (procedureKind === "Function" || procedureKind === "Get") as = parseAsClause(parser, true);
    isStatic ||= parser.take("Static");
    parser.expectStatementEnd();
  } catch (caught) {
    headerFault = parser.abandonStatement(caught, start).message;
  }

  const closer = `End ${isProperty ? "Property" : (procedureKind ?? "Sub")}`;
  const { index, tokens } = parser;
  const bodyEnd = parser.defersBodies && headerFault === undefined ? findPlainBodyEnd(tokens, index) : undefined;
  const body = bodyEnd === undefined ? finishProcedure(parser, start, closer) : skipBody(parser, bodyEnd);

  if (!procedureKind || !name) return parser.errorFrom(start, headerFault ?? "");
  return {
    kind: "Procedure",
    start,
    end: parser.lastEnd,
    visibility,
    isStatic,
    procedureKind,
    name,
    parameters,
    as,
    brokenHeader: headerFault !== undefined,
    body,
    readBody: bodyEnd === undefined ? undefined : bodyReader(tokens, index, start, closer),
  };
}

/** Parses the body and what closes it. */
function finishProcedure(parser: Parser, start: number, closer: string): StatementSyntax[] {
  const headerEnd = parser.lastEnd;
  parser.structureFault = undefined;
  const body = parseBody(parser);
  // VB lets any of the three closers end any procedure.
  if (atProcedureEnd(parser)) {
    parser.advance();
    parser.advance();
    if (!parser.atStatementEnd())
      parser.reportStructure(parser.start, "Expected the end of the statement after the end of the procedure.");
    parser.skipStatement();
  } else {
    parser.reportStructure(start, `This procedure has no "${closer}".`);
  }
  const message: string | undefined = parser.structureFault;
  if (message !== undefined) body.unshift({ kind: "Error", start: headerEnd, end: headerEnd, message });
  return body;
}

function skipBody(parser: Parser, end: number): StatementSyntax[] {
  parser.moveTo(end);
  return [];
}

function bodyReader(tokens: TokenList, index: number, start: number, closer: string): ProcedureSyntax["readBody"] {
  return (report) => finishProcedure(Parser.withinLine(tokens, index, report), start, closer);
}
