import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { builtInRules } from "../../rules/index.js";
import { severities, type Rule } from "../../rules/rule.js";
import type { Emitter } from "../emit/emitter.js";
import type { Policy } from "../report/findings.js";
import { InputError } from "../source/diagnostic.js";
import { importModule } from "../source/import-module.js";
import type { AssessOptions } from "./options.js";
import { builtInTargets, isPluginPath } from "./targets.js";

export async function loadEmitter(target: string | Emitter = "typescript"): Promise<Emitter> {
  if (typeof target !== "string") return target;
  if (Object.hasOwn(builtInTargets, target)) return (await builtInTargets[target]()).default;
  if (!isPluginPath(target)) {
    const names = Object.keys(builtInTargets).join(", ");
    throw new InputError(`${target}: no such target; use ${names}, or the path of a plug-in such as ./emitter.js`);
  }
  const emitter = (await importDefault(target)) as Partial<Emitter> | undefined;
  if (emitter?.apiVersion !== 1 || typeof emitter.name !== "string" || typeof emitter.emit !== "function") {
    throw new InputError(`${target}: the default export must be an emitter, with apiVersion 1, a name and emit()`);
  }
  return emitter as Emitter;
}

/** Loads the user's rules, and refuses settings for codes that do not exist, which are most likely misspelt. */
export async function loadPolicy(options: Pick<AssessOptions, "rules" | "severities" | "silence">): Promise<Policy> {
  const rules = [...builtInRules];
  const exists = (code: string): boolean => rules.some((rule) => rule.code === code);
  for (const source of options.rules ?? []) {
    const origin = typeof source === "string" ? source : "rules";
    for (const rule of [typeof source === "string" ? await importDefault(source) : source].flat()) {
      if (!isRule(rule)) {
        const needs = "apiVersion 1, a code in kebab case, severity, title, why, fix and example";
        throw new InputError(`${origin}: the default export must be a rule or a list of rules, each with ${needs}`);
      }
      if (exists(rule.code)) throw new InputError(`${origin}: there is already a rule with the code ${rule.code}`);
      rules.push(rule);
    }
  }
  const named = [...Object.keys(options.severities ?? {}), ...(options.silence ?? []).map((each) => each.code)];
  const unknown = named.find((code) => !exists(code));
  if (unknown !== undefined) throw new InputError(`${unknown}: no rule has this code; "vbport explain" lists them`);
  return { rules, severities: options.severities, silence: options.silence };
}

function isRule(value: unknown): value is Rule {
  const { apiVersion, code, severity, title, why, fix, example } = (value ?? {}) as Partial<Rule>;
  return (
    apiVersion === 1 &&
    [code, title, why, fix, example?.before, example?.after].every((text) => typeof text === "string") &&
    /^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(code!) &&
    severities.includes(severity!)
  );
}

async function importDefault(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new InputError(`${path}: no such file`);
  try {
    return ((await importModule(pathToFileURL(resolve(path)).href)) as { default?: unknown }).default;
  } catch (error) {
    throw new InputError(`${path}: cannot load the plug-in: ${String(error).split("\n")[0]}`);
  }
}
