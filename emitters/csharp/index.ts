import { Assets } from "../../src/emit/assets.js";
import type { EmitOptions, Emitter, OutputFile } from "../../src/emit/emitter.js";
import { gatherFiles } from "../../src/emit/files/gather.js";
import type { Program } from "../../src/model/declarations.js";
import { sourceModules } from "../../src/model/members.js";
import { prepareRun } from "./dotnet/prepare-run.js";
import { verifyProject } from "./dotnet/verify.js";
import { formsFiles } from "./forms/control-files.js";
import { designerFile } from "./forms/designer-files.js";
import { hasLibrary } from "./libraries.js";
import { hasMember } from "./missing-members.js";
import { isMarshalled } from "./printer/declares.js";
import { Output } from "./printer/file.js";
import { printModule } from "./printer/modules.js";
import { runtimeFiles } from "./project/runtime-files.js";
import { buildFiles, isProgram, scaffold } from "./project/scaffold.js";
import { constantsFile, startFile } from "./project/start.js";
import { printStubs } from "./project/stubs.js";

function emit(program: Program, options: EmitOptions): OutputFile[] {
  const output = new Output(program);
  const code = sourceModules(program).map((module) => printModule(output, module));
  const assets = new Assets();
  for (const module of sourceModules(program))
    if (module.layout) code.push(designerFile(output, assets, module, module.layout));
  if (isProgram(output)) code.push(startFile(output, assets, options));
  code.push(...program.projects.flatMap((project) => constantsFile(output, project)), ...printStubs(output));
  const forms = output.usesForms ? [...assets.files, ...formsFiles(output)] : [];
  return [...code, ...runtimeFiles(), ...forms, ...scaffold(output)];
}

const csharpEmitter: Emitter = {
  apiVersion: 1,
  name: "csharp",
  supportsLibrary: hasLibrary,
  supportsMember: hasMember,
  callsDll: isMarshalled,
  callsCom: true,
  implementsLibraries: false,
  gatherData: async (program, folder) =>
    gatherFiles(program, folder, { reserved: buildFiles, importsDatabases: false }),
  emit,
  verify: verifyProject,
  prepareRun,
  startCommand: "dotnet run",
};

export default csharpEmitter;
