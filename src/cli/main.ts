// The build bundles this as a script, which can have no top-level await. See launcher.ts.
import { runCommandLine } from "./arguments.js";
import { reportFailure } from "./failure.js";

process.on("uncaughtException", (error) => process.exit(reportFailure(error)));
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // The reader has seen enough, as `head` does.
  if (error.code !== "EPIPE") throw error;
});
void runCommandLine(process.argv.slice(2))
  .catch(reportFailure)
  .then((status) => (process.exitCode = status));
