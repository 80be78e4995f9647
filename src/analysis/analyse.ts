import type { Procedure, Program } from "../model/declarations.js";
import { sourceModules, sourceProcedures } from "../model/members.js";
import { mentionsIn } from "../model/mentions.js";
import { simplifyAutoNew } from "./auto-new.js";
import { analyseByRef } from "./by-ref.js";
import { useCounterRanges } from "./counter-ranges.js";
import { structure } from "./flow/structure.js";
import { analyseLateBinding } from "./late-binding.js";
import { analyseLifetimes } from "./lifetimes/lifetimes.js";
import { addScope } from "./lifetimes/scopes.js";
import { tidyLoops } from "./loops.js";
import { addReturnValues } from "./returns.js";
import { createUnknownRecords } from "./unknown-records.js";

/** Fills in the model's facts and structures its control flow, after which it is ready for rules and emitters. */
export function analyse(program: Program): void {
  const procedures = sourceProcedures(program);
  const uses = analyseByRef(program);
  analyseLateBinding(program, uses.outlines.values());
  const lifetimes = analyseLifetimes(program, uses);
  const tracksLines = sourceModules(program).some(({ file }) => /\berl\b/i.test(file!.text));
  for (const procedure of procedures) {
    try {
      createUnknownRecords(procedure);
      simplifyAutoNew(procedure);
      useCounterRanges(procedure);
      structure(procedure, tracksLines);
      tidyLoops(procedure);
      addReturnValues(procedure);
      if (lifetimes) addScope(program, procedure, lifetimes);
    } catch (error) {
      giveUp(program, procedure, error);
    }
    // Asked now, while the body is still in the processor's cache.
    mentionsIn(procedure);
  }
}

/** A fault of ours must cost one procedure, not the conversion. */
function giveUp(program: Program, procedure: Procedure, error: unknown): void {
  const { line, column, endLine, module } = procedure;
  const file = module.file!;
  const reason = `vbport failed here: ${error instanceof Error ? error.message : String(error)}`;
  const text = Array.from({ length: endLine - line + 1 }, (_, index) => file.line(line + index)).join("\n");
  program.diagnostics.push({ code: "internal-error", message: reason, file: file.path, line, column });
  procedure.tally.converted = 0;
  procedure.body = [{ kind: "unconverted", line, column, text, reason }];
  addReturnValues(procedure);
}
