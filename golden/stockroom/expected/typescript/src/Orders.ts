// Reads orders, takes their stock and prices them.

import {
  cast,
  cCur,
  cInt,
  cLng,
  Collection,
  Currency,
  dateAdd,
  dateSerial,
  dynamicArray,
  elementsOf,
  Err,
  inStr,
  left,
  like,
  long,
  mid,
  Ref,
  refTo,
  right,
  roundVariant,
  split,
  strConv,
  toCurrency,
  trim,
  Types,
  uCase,
  VbDate,
  vbMonday,
  vbObjectError,
  vbProperCase,
  VbRecord,
  weekday,
} from "../runtime/index.js";
import { Bin } from "./Bin.js";
import { IDiscount } from "./IDiscount.js";
import { Shelves } from "./Shelves.js";

export type StockError = number;
export const StockError = {
  errOutOfStock: vbObjectError + 1,
  errBadOrder: -2147221502,
};

export class OrderLine extends VbRecord {
  code = "";
  count = 0;
  amount = Currency.zero;
  remark = ""; // the discount given, or why the line was refused
  filled = false;

  assign(source: OrderLine): this {
    this.code = source.code;
    this.count = source.count;
    this.amount = source.amount;
    this.remark = source.remark;
    this.filled = source.filled;
    return this;
  }
}

export class Order extends VbRecord {
  number = 0;
  customer = "";
  placed = VbDate.zero;
  readonly lines = dynamicArray(Types.record(() => OrderLine));

  assign(source: Order): this {
    this.number = source.number;
    this.customer = source.customer;
    this.placed = source.placed;
    this.lines.assign(source.lines);
    return this;
  }
}

const DAYS_TO_PAY: number = 30;

/** The text is "customer;yyyy-mm-dd;code x count;code x count...". */
export function readOrder(text: string): Order {
  const result = new Order();

  const fields = split(text, ";");
  if (fields.upperBound() < 2) {
    Err.raise(StockError.errBadOrder, "ReadOrder", "an order needs at least one line");
  }

  result.customer = strConv(trim(fields.get(0)), vbProperCase);
  result.placed = readDate(fields.get(1));
  result.lines.redim([1, fields.upperBound() - 1]);
  for (let i = 2; i <= fields.upperBound(); i++) {
    splitLine(fields.get(i), refTo(result.lines.get(i - 1), "code"), refTo(result.lines.get(i - 1), "count"));
  }
  result.number = nextOrderNumber();
  return result;
}

function readDate(text: string): VbDate {
  if (!like(text, "####-##-##")) {
    Err.raise(StockError.errBadOrder, "ReadOrder", `"${text}" is not a date`);
  }
  return dateSerial(cInt(left(text, 4)), cInt(mid(text, 6, 2)), cInt(right(text, 2)));
}

function splitLine(text: string, code: Ref<string>, count: Ref<number>): void {
  const position = inStr(1, text, " x ");
  if (position === 0) {
    code.value = uCase(trim(text));
    count.value = 1;
  } else {
    code.value = uCase(trim(left(text, long(position - 1))));
    count.value = cLng(mid(text, long(position + 3)));
  }
}

let nextOrderNumberIssued = 0;

function nextOrderNumber(): number {
  nextOrderNumberIssued = long(nextOrderNumberIssued + 1);
  return long(1000 + nextOrderNumberIssued);
}

/** Takes stock off a shelf; says why when it cannot. */
export function takeStock(shelf: Bin | null, count: number, reason: Ref<string>): boolean {
  try {
    Err.clear();
    if (count <= 0) return false;
    shelf!.level = long(shelf!.level - count); // Level refuses to go below zero
    return true;
  } catch (error) {
    Err.capture(error);
    reason.value = `Bin ${shelf!.code}: ${Err.description}`;
    Err.clear();
    return false;
  }
}

/** Each line gets the best of the discounts, never two of them. */
export function fillOrder(placed: Order, stock: Shelves | null, discounts: Collection | null): void {
  for (let i = placed.lines.lowerBound(), last = placed.lines.upperBound(); i <= last; i++) {
    const orderLine: OrderLine = placed.lines.get(i);
    if (!stock!.has(orderLine.code)) {
      orderLine.remark = "no such article";
    } else if (takeStock(stock!.item(orderLine.code), orderLine.count, refTo(orderLine, "remark"))) {
      orderLine.filled = true;
      orderLine.amount = stock!.item(orderLine.code)!.price.times(cCur(orderLine.count));
      orderLine.amount = orderLine.amount.minus(
        bestReduction(discounts, orderLine.count, orderLine.amount, refTo(orderLine, "remark")),
      );
    }
  }
}

function bestReduction(discounts: Collection | null, count: number, amount: Currency, title: Ref<string>): Currency {
  let best = Currency.zero;

  for (const item of elementsOf(discounts)) {
    const rule: IDiscount | null = cast(item, IDiscount);
    const offered = toCurrency(roundVariant(rule!.reduction(count, amount), 2));
    if (offered.compare(best) > 0) {
      best = offered;
      title.value = rule!.title;
    }
  }
  return best;
}

export function orderTotal(placed: Order): Currency {
  let result = Currency.zero;
  for (let i = placed.lines.lowerBound(); i <= placed.lines.upperBound(); i++) {
    result = result.plus(placed.lines.get(i).amount);
  }
  return result;
}

/** A payment that would fall due at the weekend is due on the Monday. */
export function dueDate(placed: Order): VbDate {
  let due = dateAdd("d", DAYS_TO_PAY, placed.placed);
  while (weekday(due, vbMonday) > 5) {
    due = VbDate.fromSerial(due.serial + 1);
  }
  return due;
}
