import type { Parameter, Program, Variable } from "../model/declarations.js";
import type { Expression } from "../model/expressions.js";
import { stronglyConnected } from "../model/graph.js";
import { placeOf } from "../model/places.js";
import { isAggregate, sameType } from "../model/types.js";
import { groupBy } from "../source/lists.js";
import { linkTerminates } from "./terminates.js";
import { Uses, type Binding, type Routine } from "./uses.js";

/**
 * Decides which parameters must be true aliases: those that may be written, directly or by a callee, and those whose
 * argument may change during the call. All others are plain values.
 */
export function analyseByRef(program: Program): Uses {
  const parameters = parametersOf(program);
  pinOutsideParameters(parameters);
  const uses = new Uses(program);
  spreadWrites(uses);
  for (const { parameter } of [...parameters, ...uses.bindings]) {
    if (isChanged(parameter) && canAlias(parameter)) parameter.usage.aliased = true;
  }
  linkTerminates(program, uses);
  const interference = new Interference(uses);
  untilStable(uses.bindings, (binding) => interference.markIfUnstable(binding));
  // A forwarder only hands its parameters on, so what its handler aliases, it must alias too.
  const handedOn = new Set<Variable>(uses.agreements.map(([, forwarded]) => forwarded));
  for (const { parameter, place } of handedOn.size > 0 ? uses.bindings : []) {
    if (parameter.usage.aliased && place.kind === "variable" && handedOn.has(place.variable))
      place.variable.usage.aliased = true;
  }
  untilStable(uses.agreements, ([declared, forwarded]) => {
    const agreed = declared.usage.aliased || (forwarded.usage.aliased && declared.module.project.origin === "source");
    const isNews = agreed !== declared.usage.aliased || agreed !== forwarded.usage.aliased;
    declared.usage.aliased = forwarded.usage.aliased = agreed;
    return isNews;
  });
  markReferences(uses);
  for (const { argument, callee, siblings } of uses.copies) {
    const copy = placeOf(argument.value);
    if (
      copy.kind !== "copy" ||
      argument.parameter.usage.mutated ||
      interference.mayChange(copy.operand, callee, siblings)
    )
      continue;
    argument.value = argument.value.kind === "convert" ? { ...argument.value, operand: copy.operand } : copy.operand;
  }
  return uses;
}

/** Applies a step to all items, again and again, until it finds nothing new in any. */
function untilStable<Item>(items: readonly Item[], step: (item: Item) => boolean): void {
  while (items.filter(step).length > 0);
}

function canAlias({ byRef, paramArray, type }: Parameter): boolean {
  return byRef && (paramArray || (!isAggregate(type) && type.kind !== "any"));
}

function isChanged({ usage, paramArray }: Parameter): boolean {
  return paramArray ? usage.mutated : usage.written;
}

interface Declared {
  readonly parameter: Parameter;
  readonly isOutside: boolean;
}

function parametersOf(program: Program): Declared[] {
  const found: Declared[] = [];
  for (const { origin, settings, modules } of [...program.projects, ...program.libraries]) {
    for (const { members } of modules) {
      for (const member of members) {
        if (member.kind !== "procedure" && member.kind !== "event") continue;
        const isOutside =
          origin !== "source" || (member.kind === "event" ? settings?.kind === "library" : !!member.foreign);
        for (const parameter of member.parameters) if (parameter.byRef) found.push({ parameter, isOutside });
      }
    }
  }
  return found;
}

/** Where the code behind a signature is not ours, ByRef means that it may write. */
function pinOutsideParameters(parameters: readonly Declared[]): void {
  for (const { parameter, isOutside } of parameters) {
    if (isOutside && !parameter.paramArray) parameter.usage[isAggregate(parameter.type) ? "mutated" : "written"] = true;
  }
}

/** What a callee does to a ByRef parameter, its caller does to the argument. */
function spreadWrites(uses: Uses): void {
  const byRef = uses.bindings.filter(({ parameter }) => parameter.byRef);
  const bindingsOf = groupBy(byRef, ({ parameter }): Variable | undefined => parameter);
  const pending = [...bindingsOf.values()];
  for (let list = pending.pop(); list; list = pending.pop()) {
    const { parameter } = list[0];
    if (!isChanged(parameter) && !parameter.usage.mutated) continue;
    for (const { place, caller, holder } of list) {
      const written = isChanged(parameter) && uses.change(place, true, caller);
      const mutated = parameter.usage.mutated && uses.change(place, false, caller);
      const affected = (written || mutated) && bindingsOf.get(holder);
      if (affected) pending.push(affected);
    }
  }
}

function markReferences(uses: Uses): void {
  for (const late of uses.lateArguments) late.passing = "value";
  for (const { parameter, place, late } of uses.bindings) {
    const isAlias = parameter.usage.aliased || (parameter.byRef && parameter.type.kind === "any");
    if (isAlias && place.kind === "variable" && !isAggregate(place.type)) place.variable.usage.referenced = true;
    if (!late) continue;
    if (isAlias || (isAggregate(place.type) && parameter.usage.mutated)) late.passing = "variable";
    const mismatches =
      !parameter.paramArray &&
      parameter.type.kind !== "variant" &&
      place.type.kind !== "object" &&
      !sameType(place.type, parameter.type);
    if (late.passing === "value" && mismatches) late.passing = "typed";
  }
}

function isShared({ storage }: Variable): boolean {
  return storage === "module" || storage === "static" || storage === "defaultInstance";
}

/** Whether a place may change while a callee runs. Sets of variables and fields are bit sets. */
class Interference {
  readonly #bits = new Map<Variable, bigint>();
  readonly #writes = new Map<Routine, bigint>();
  /** For a ByRef parameter, the shared variables that it may stand for. */
  readonly #origins = new Map<Variable, bigint>();
  /** Parameters that may stand for the same variable as another one of their procedure. */
  readonly #overlapping = new Set<Variable>();

  constructor(private readonly uses: Uses) {
    for (const { place, holder } of uses.bindings) this.#giveBits(place, holder);
    for (const { argument } of uses.copies) {
      const copy = placeOf(argument.value);
      const place = copy.kind === "copy" ? copy.operand : copy;
      this.#giveBits(place, uses.holderOf(place));
    }
    this.#spreadToCallers();
    // A local stands for nothing else.
    const passingShared = uses.bindings.filter(
      ({ holder }) => holder && (isShared(holder) || holder.storage === "parameter"),
    );
    untilStable(passingShared, ({ parameter, holder }) => {
      const given = this.#originsOf(holder);
      if (given === 0n) return false;
      const known = this.#origins.get(parameter) ?? 0n;
      const all = known | given;
      if (all !== known) this.#origins.set(parameter, all);
      return all !== known;
    });
  }

  #giveBits(place: Expression, holder: Variable | undefined): void {
    if (holder && isShared(holder)) this.#giveBit(holder);
    if (place.kind === "field") this.#giveBit(place.field);
  }

  #giveBit(variable: Variable): void {
    if (!this.#bits.has(variable)) this.#bits.set(variable, 1n << BigInt(this.#bits.size));
  }

  /** Callees come before their callers, and routines that call each other write the same, so one pass is enough. */
  #spreadToCallers(): void {
    for (const group of stronglyConnected(this.uses.routines, (routine) => routine.callers).reverse()) {
      let all = 0n;
      for (const routine of group) {
        all |= this.#writes.get(routine) ?? 0n;
        for (const variable of routine.writes) if (this.#bits.has(variable)) all |= this.#bits.get(variable)!;
      }
      const callers = new Set<Routine>();
      for (const routine of group) {
        this.#writes.set(routine, all);
        if (all !== 0n) for (const caller of routine.callers) callers.add(caller);
      }
      for (const caller of callers) this.#writes.set(caller, (this.#writes.get(caller) ?? 0n) | all);
    }
  }

  #originsOf(holder: Variable | undefined): bigint {
    return (holder && (this.#bits.get(holder) ?? this.#origins.get(holder))) ?? 0n;
  }

  mayChange(place: Expression, callee: Routine, siblings: readonly Binding[]): boolean {
    const writes = this.#writes.get(callee)!;
    const fieldMayChange = place.kind !== "field" || (writes & this.#bits.get(place.field)!) !== 0n;
    if (fieldMayChange && (this.#originsOf(this.uses.holderOf(place)) & writes) !== 0n) return true;
    return siblings.some(
      ({ place: other, parameter }) =>
        other !== place && (parameter.usage.written || parameter.usage.mutated) && this.#mayOverlap(place, other),
    );
  }

  #mayOverlap(first: Expression, second: Expression): boolean {
    const [a, b] = [this.uses.holderOf(first), this.uses.holderOf(second)];
    if (
      !a ||
      !b ||
      (first.kind === "field" && second.kind === "field" && first.field !== second.field && !isAggregate(second.type))
    )
      return false;
    return a === b || (this.#overlapping.has(a) && this.#overlapping.has(b) && sameType(first.type, second.type));
  }

  /** Says whether it found something new. */
  markIfUnstable({ parameter, place, callee, siblings }: Binding): boolean {
    const overlaps =
      !this.#overlapping.has(parameter) &&
      siblings.some((other) => other.place !== place && this.#mayOverlap(place, other.place));
    if (overlaps) this.#overlapping.add(parameter);
    const { usage, module } = parameter;
    if (
      usage.aliased ||
      !usage.read ||
      !canAlias(parameter) ||
      module.project.origin !== "source" ||
      isAggregate(place.type)
    )
      return overlaps;
    usage.aliased = this.mayChange(place, callee, siblings);
    return overlaps || usage.aliased;
  }
}
