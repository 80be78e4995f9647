import { analyse } from "../src/analysis/analyse.js";
import { loadLibraries } from "../src/libraries/catalog.js";
import { lowerProgram } from "../src/lower/program.js";
import type { Procedure, Program } from "../src/model/declarations.js";
import { sourceProcedures } from "../src/model/members.js";
import { loadWorkspaces } from "../src/project/load.js";
import { scratch } from "./scratch.js";
import { project } from "./vb.js";

const catalog = loadLibraries();

/** The analysed model of a project with these files. `lines` go into its .vbp. */
export async function modelOf(files: Record<string, string>, lines = ""): Promise<Program> {
  return modelOfFolder(project(files, lines));
}

export async function modelOfFolder(files: Record<string, string>): Promise<Program> {
  const [workspace] = await loadWorkspaces([scratch(files)], {});
  const program = lowerProgram(workspace, { catalog });
  analyse(program);
  return program;
}

export function procedureOf(program: Program, name: string): Procedure {
  return sourceProcedures(program).find((procedure) => procedure.name === name)!;
}
