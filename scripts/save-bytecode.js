// Runs the built command with the given arguments, and then saves what V8 has compiled of it.
import { writeFileSync } from "node:fs";
import v8 from "node:v8";

// V8 refuses bytecode that was saved under other flags than it is loaded with, and the command loads before it sets any.
v8.setFlagsFromString = () => undefined;

const { script, bytecodePath } = await import("../dist/cli/main.js");
process.on("exit", () => writeFileSync(bytecodePath, script.createCachedData()));
