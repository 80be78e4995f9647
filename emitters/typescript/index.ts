import type { EmitOptions, Emitter, GatheredData, OutputFile } from "../../src/emit/emitter.js";
import { gatherFiles, type CopyRules } from "../../src/emit/files/gather.js";
import type { Program } from "../../src/model/declarations.js";
import { sourceModules } from "../../src/model/members.js";
import { gatherData } from "./data/gather.js";
import { formatFiles } from "./format.js";
import { needsBrowser } from "./forms/application.js";
import { Assets } from "./forms/assets.js";
import { printLayout } from "./forms/layouts.js";
import { hasMember } from "./missing-members.js";
import { prepareRun } from "./prepare-run.js";
import { Output } from "./printer/file.js";
import { printModule } from "./printer/modules.js";
import { runtimeOf } from "./project/runtime-index.js";
import { scaffold } from "./project/scaffold.js";
import { startFiles } from "./project/start.js";
import { declareStubs, libraryStubs } from "./project/stubs.js";
import { sourceMapFiles } from "./source-map.js";
import { verifyProject } from "./verify.js";

function emit(program: Program, options: EmitOptions): OutputFile[] {
  const output = new Output(program);
  const assets = new Assets();
  const modules = sourceModules(program).flatMap((module) => [
    printModule(output, module),
    ...(module.layout ? [printLayout(output, assets, module, module.layout)] : []),
  ]);
  const code = [...modules, ...startFiles(output, assets, options), ...assets.files];
  const stubs = [
    ...program.libraries
      .filter((library) => library.origin === "unknown")
      .flatMap((library) => libraryStubs(output, library)),
    ...[...output.declares].flatMap(([library, names]) => declareStubs(output, library, names)),
  ];
  const runtime = runtimeOf(output);
  return [...code, ...stubs, ...runtime, ...scaffold(program, stubs.length > 0, needsBrowser(output), runtime)];
}

const copyRules: CopyRules = {
  reserved: /^(?:dist\/|(?:package(?:-lock)?|tsconfig)\.json$)|\.ts$/i,
  importsDatabases: true,
};

async function gatherAll(program: Program, folder: string): Promise<GatheredData> {
  const [databases, others] = [await gatherData(program, folder), gatherFiles(program, folder, copyRules)];
  const imported = new Set(databases?.files.map(({ path }) => path));
  return {
    files: [...(databases?.files ?? []), ...others.files.filter(({ path }) => !imported.has(path))],
    connections: databases?.connections,
    diagnostics: [...(databases?.diagnostics ?? []), ...others.diagnostics],
    paths: { ...others.paths, ...databases?.paths },
  };
}

const typescriptEmitter: Emitter = {
  apiVersion: 1,
  name: "typescript",
  supportsMember: hasMember,
  simulatesAddresses: true,
  gatherData: gatherAll,
  emit,
  format: formatFiles,
  sourceMaps: sourceMapFiles,
  verify: verifyProject,
  prepareRun,
  startCommand: "npm install && npm start",
};

export default typescriptEmitter;
