#!/usr/bin/env node
// Node takes longer to find and compile hundreds of modules than to convert a small project. So the build bundles the
// command, and saves V8's bytecode for it. Any other Node compiles the bundle.
import { createRequire } from "node:module";

// An import of these would load all their parts that are otherwise loaded on demand.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require("node:fs") as typeof import("node:fs");
const { Script } = require("node:vm") as typeof import("node:vm");

type Bundle = (require: NodeJS.Require, moduleUrl: string, importModule: (url: string) => Promise<unknown>) => void;

const filename = require.resolve("./command.js");
// V8's own check does not tell one system's bytecode from another's.
export const bytecodePath = `${filename}.${process.version}-${process.platform}-${process.arch}.bytecode`;

export const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined,
});
(script.runInThisContext() as Bundle)(require, import.meta.url, (url) => import(url));
