import type { Use } from "./report.js";
import { compareText } from "./wording.js";

export function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

export function mostUsedFirst(first: Use, second: Use): number {
  return second.count - first.count || compareText(first.name, second.name);
}
