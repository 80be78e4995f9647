import type { ControlLayout, Module } from "../model/declarations.js";
import { boundSourcesOf, type DesignerProperty } from "../source/designer.js";
import { Gap } from "./gap.js";
import { findMember } from "./members.js";
import { key, report, type ModuleScope } from "./scopes.js";

/** The properties that make a control do something. The others that a runtime may lack only advise Windows. */
const activeProperties =
  /^(DataField|DataMember|Format|RightMargin|MergeCells|WordWrap|Placement|TabOrientation|DatabaseName|OLEDropMode|OLEDragMode|LinkItem|Columns|MaskPicture|SourceDoc|Class|WindowList|DragMode|DrawMode|DownPicture|DisabledPicture|UseMaskColor|Locked|MultiSelect|AccessKeys)$/i;

/** Reports what the designer set up and the target will not do. */
export function checkDesign(scope: ModuleScope, control: ControlLayout): void {
  for (const property of control.properties) {
    const loss = lossOf(scope, control, property);
    const cause = { subject: "VB", detail: `${control.class.name}.${property.name}` };
    const message = `${control.name}.${property.name} is set in the designer, but ${loss}.`;
    if (loss) report(scope, new Gap("unsupported-design", message, cause), { line: control.line, column: 1 });
  }
  for (const child of control.children) checkDesign(scope, child);
}

function lossOf(scope: ModuleScope, control: ControlLayout, { name, value }: DesignerProperty): string | undefined {
  if (control.class.project.origin === "unknown") return undefined;
  if (value.kind === "picture" && (value.format === "wmf" || value.format === "emf")) return "a metafile is not shown";
  const [source] = Object.values(boundSourcesOf([{ name, value }])).filter((each) => !isDataSource(scope, each));
  if (source) return `${source} is not there, or is not a data source that the target has`;
  const isFormatted = value.kind === "group" && value.properties.some(isFormat);
  if (isFormatted && !(name === "DataFormat" && supports(scope, control.class, name)))
    return "the format is not applied";
  if (name === "TextRTF" && value.kind === "text" && /\\(pict|object|trowd)\b/.test(value.value))
    return "its pictures, objects and tables are not shown";
  if (!activeProperties.test(name) || ("value" in value && !value.value)) return undefined;
  return supports(scope, control.class, name) === false ? "the runtime does not act on it" : undefined;
}

/** Undefined if the class does not declare it. */
function supports({ project: { program } }: ModuleScope, owner: Module, name: string): boolean | undefined {
  const symbol = findMember(program, owner, key(name));
  const member = symbol?.kind === "property" ? symbol.get : symbol;
  if (member?.kind !== "variable" && member?.kind !== "procedure") return undefined;
  return program.support.supportsMember?.(member) !== false;
}

function isDataSource({ values, project }: ModuleScope, name: string): boolean {
  const control = values.get(key(name.replace(/\(.*/, "")));
  const type = control?.kind === "variable" && control.type.kind === "object" ? control.type : undefined;
  const source = type ? (type.element ?? type.class) : project.modules.get(key(name))?.module.base;
  return source?.project.origin === "library" && ["Adodc", "Data", "DataEnvironment"].includes(source.name);
}

function isFormat({ name, value }: DesignerProperty): boolean {
  return name === "Format" && value.kind === "text" && value.value !== "";
}
