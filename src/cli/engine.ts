import { setFlagsFromString } from "node:v8";

export function tuneEngine(): void {
  // Thousands of functions run for a moment each. Inlining them gains no time, and compiling that takes a whole core.
  setFlagsFromString("--no-turbo-inlining");
  // The trees of declarations last, so V8 would make those of bodies in its old generation too, and never reuse that.
  setFlagsFromString("--no-allocation-site-pretenuring");
}
