import path from "node:path";
import { assetsFolder } from "../../../src/emit/assets.js";
import type { OutputFile } from "../../../src/emit/emitter.js";
import type { Project } from "../../../src/model/declarations.js";
import { membersOfKind } from "../../../src/model/members.js";
import { startClass } from "../plan/naming.js";
import type { Output } from "../printer/file.js";
import { formsFolder, formsProject, runtimeProject } from "./runtime-files.js";

export const targetFramework = "net10.0";

/** Warnings about what the VB code did too: unreachable statements, unused variables, `x = x`, Or on Integers. */
export const inheritedWarnings = [67, 162, 168, 169, 219, 414, 649, 652, 675, 1522, 1717, 1718, 8321];

/** What `dotnet` reads or writes if it is in the solution's folder. */
export const buildFiles =
  /^(?:runtime-forms|(?:bin|obj)\/(?:debug|release|run))\/|^obj\/project\.|(?:^|\/)(?:global\.json|nuget\.config|launchsettings\.json)$|\.(?:cs|\w*proj|slnx?|slnf|props|targets|rsp|user|run\.json)$/i;

const windowsForms = [
  "<UseWindowsForms>true</UseWindowsForms>",
  "<EnableWindowsTargeting>true</EnableWindowsTargeting>",
];

function text(file: string, lines: readonly (string | false)[]): OutputFile {
  return { path: file, content: `${lines.filter((line) => line !== false).join("\n")}\n`, role: "support" };
}

function callsDlls({ modules }: Project): boolean {
  return modules.some((module) => membersOfKind(module, "procedure").some(({ foreign }) => foreign?.called));
}

function runtimeProjects({ usesForms }: Output): string[] {
  return usesForms ? [runtimeProject, formsProject] : [runtimeProject];
}

function projectFile(
  output: Output,
  file: string,
  properties: readonly string[],
  references: readonly string[],
  sources: readonly string[] = [],
): OutputFile {
  const relative = (other: string): string => path.posix.relative(path.posix.dirname(file), other);
  return text(file, [
    '<Project Sdk="Microsoft.NET.Sdk">',
    "",
    "  <PropertyGroup>",
    ...[
      `<TargetFramework>${targetFramework}${output.usesForms ? "-windows" : ""}</TargetFramework>`,
      ...(output.usesForms ? windowsForms : []),
      ...properties,
      "<Nullable>enable</Nullable>",
      output.wraps
        ? "<!-- The VB project had its integer overflow checks removed. -->"
        : "<!-- VB raises error 6 where a whole number overflows. -->",
      `<CheckForOverflowUnderflow>${!output.wraps}</CheckForOverflowUnderflow>`,
      "<!-- Unreachable code, unused variables and the like, which the VB code had too. -->",
      `<NoWarn>$(NoWarn);${inheritedWarnings.map((code) => `CS${String(code).padStart(4, "0")}`).join(";")}</NoWarn>`,
    ].map((line) => `    ${line}`),
    "  </PropertyGroup>",
    "",
    "  <ItemGroup>",
    ...sources.map((folder) => `    <Compile Include="${folder}/**/*.cs" />`),
    output.usesForms &&
      sources.length > 0 &&
      `    <Content Include="${assetsFolder}/**" CopyToOutputDirectory="PreserveNewest" />`,
    ...[...references, ...runtimeProjects(output)].map(
      (other) => `    <ProjectReference Include="${relative(other)}" />`,
    ),
    "  </ItemGroup>",
    "",
    "</Project>",
  ]);
}

function readme(name: string, { program, stubbed, usesForms }: Output, isProgram: boolean): OutputFile {
  return text("README.md", [
    `# ${name.replaceAll("_", "\\_")}`,
    "",
    `Converted from Visual Basic by vbport. It needs the .NET 10 SDK${usesForms ? ", and runs only on Windows" : ""}.`,
    "",
    "```sh",
    isProgram ? "dotnet run" : "dotnet build",
    "```",
    "",
    "| Path | Holds |",
    "| --- | --- |",
    `| \`src/\` | One file for each VB module${isProgram ? `, and the settings and startup in \`${startClass}.cs\`` : ""} |`,
    program.projects.length > 1 && "| `projects/` | The other projects of the group |",
    "| `runtime/` | VB's own behaviour: Variants, arrays, errors, late binding and its libraries |",
    usesForms && `| \`${formsFolder}/\` | VB's forms and controls, on top of Windows Forms |`,
    usesForms && `| \`${assetsFolder}/\` | Pictures and resources, if there are any |`,
    stubbed.size > 0 && "| `stubs/` | Libraries that are not there. Fill in these files: converting again keeps them |",
    "| `migration-report.html` | What was not converted, and what may behave differently |",
  ]);
}

/** A library needs no startup object. */
export function isProgram({ program }: Output): boolean {
  return program.entry !== undefined || program.projects[0].settings!.kind === "exe";
}

/** The files around the code. The projects of a group share their stubs, which are then a project too. */
export function scaffold(output: Output): OutputFile[] {
  const { program, naming, references, stubbed } = output;
  const [startup, ...others] = program.projects;
  const name = naming.of(startup);
  const stubs = stubbed.size > 0 && others.length > 0 ? ["stubs/Stubs.csproj"] : [];
  const pathOf = (project: Project): string =>
    `${project === startup ? "" : `${output.folderOf(project)}/`}${naming.of(project)}.csproj`;
  const referencesOf = (project: Project): string[] => [
    ...program.projects.filter((other) => references.get(project)!.has(other)).map(pathOf),
    ...stubs,
  ];
  const needs32Bits = program.projects.some(callsDlls) || [...stubbed].some((module) => module.progId);
  const properties = [
    ...(isProgram(output)
      ? [
          `<OutputType>${output.usesForms ? "WinExe" : "Exe"}</OutputType>`,
          `<StartupObject>${name}.${startClass}</StartupObject>`,
        ]
      : []),
    ...(isProgram(output) && needs32Bits
      ? [
          "<!-- VB6's DLLs and COM servers are 32-bit, and its Declares keep addresses in Longs. -->",
          `<PlatformTarget Condition="'$(OS)' == 'Windows_NT'">x86</PlatformTarget>`,
        ]
      : []),
    "<EnableDefaultItems>false</EnableDefaultItems>",
  ];
  const sources = stubbed.size > 0 && others.length === 0 ? ["src", "stubs"] : ["src"];
  const projects = [
    projectFile(output, pathOf(startup), properties, referencesOf(startup), sources),
    ...others.map((project) => projectFile(output, pathOf(project), [], referencesOf(project))),
    ...stubs.map((file) => projectFile(output, file, [], [])),
  ];
  const members = [...projects.map((project) => project.path), ...runtimeProjects(output)];
  return [
    ...projects,
    text(`${name}.slnx`, ["<Solution>", ...members.map((file) => `  <Project Path="${file}" />`), "</Solution>"]),
    text(".gitignore", ["bin/", "obj/", ".vs/"]),
    readme(name, output, isProgram(output)),
  ];
}
