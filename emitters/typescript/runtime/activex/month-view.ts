import { daysInMonth, type VbDate } from "../core/date.js";
import { raise } from "../core/errors.js";
import { type Ref, ref } from "../core/ref.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import { SystemColor } from "../forms/graphics/colors.js";
import { KeyCode } from "../forms/session/keys.js";
import type { Drawing, DrawnPart } from "../forms/widgets/parts-widget.js";
import { now } from "../library/clock.js";
import { dateAdd, datePart } from "../library/date-intervals.js";
import { dateSerial } from "../library/dates.js";
import { format } from "../library/format.js";
import { VbEvent } from "../objects/events.js";
import { ActiveXControl, savedChoice, savedNumber } from "./activex-control.js";

const [daysInWeek, weeksShown] = [7, 6];
const steps: Readonly<Record<number, readonly [interval: string, count: number] | undefined>> = {
  [KeyCode.left]: ["d", -1],
  [KeyCode.right]: ["d", 1],
  [KeyCode.up]: ["d", -daysInWeek],
  [KeyCode.down]: ["d", daysInWeek],
  [KeyCode.pageUp]: ["m", -1],
  [KeyCode.pageDown]: ["m", 1],
};

function dayOf(date: VbDate): VbDate {
  return dateSerial(datePart("yyyy", date), datePart("m", date), datePart("d", date));
}

/** One month, of which one day is selected. */
export class MonthView extends ActiveXControl {
  maxDate = dateSerial(9999, 12, 31);
  minDate = dateSerial(1753, 1, 1);
  showToday = true;
  startOfWeek = 1;
  readonly onClick = new VbEvent();
  readonly onDateClick = new VbEvent<[date: VbDate]>();
  readonly onDateDblClick = new VbEvent<[date: VbDate]>();
  readonly onSelChange = new VbEvent<[start: VbDate, end: VbDate, cancel: Ref<boolean>]>();
  #date = dayOf(now());
  #isDayPressed = false;

  constructor() {
    super({ background: SystemColor.window });
  }

  get value(): VbDate {
    return this.#date;
  }

  set value(date: VbDate) {
    this.#date = this.#allows(dayOf(date)) ? dayOf(date) : raise(380);
  }

  get year(): number {
    return datePart("yyyy", this.#date);
  }

  set year(year: number) {
    this.#setParts(year, this.month, this.day);
  }

  get month(): number {
    return datePart("m", this.#date);
  }

  set month(month: number) {
    this.#setParts(this.year, month, this.day);
  }

  get day(): number {
    return datePart("d", this.#date);
  }

  set day(day: number) {
    this.#setParts(this.year, this.month, day);
  }

  get dayOfWeek(): number {
    return datePart("w", this.#date);
  }

  get week(): number {
    return datePart("ww", this.#date, this.startOfWeek);
  }

  drawParts(width: number, height: number): Drawing {
    const rows = weeksShown + (this.showToday ? 3 : 2);
    const [across, down] = [Math.floor(width / daysInWeek), Math.floor(height / rows)];
    const box = (row: number, column: number, span = 1): DrawnPart["box"] => [
      column * across,
      row * down,
      span * across,
      down,
    ];
    const arrow = (text: string, tip: string, column: number, months: number): DrawnPart => ({
      ...{ text, tip, key: tip, look: "mark", role: "button", box: box(0, column) },
      press: () => this.#step("m", months),
    });
    const day = (date: VbDate, part: Pick<DrawnPart, "box" | "key" | "text" | "selected">): DrawnPart => ({
      ...{ ...part, look: "item", role: "gridcell", align: "center", disabled: !this.#allows(date) },
      press: () => this.#press(date),
    });
    const first = dateSerial(this.year, this.month, 1);
    const lead = datePart("w", first, this.startOfWeek) - 1;
    const parts: DrawnPart[] = [
      arrow("◂", "Previous month", 0, -1),
      { look: "item", align: "center", bold: true, text: format(first, "mmmm yyyy"), box: box(0, 1, daysInWeek - 2) },
      arrow("▸", "Next month", daysInWeek - 1, 1),
    ];
    const last = daysInMonth(this.year, this.month);
    for (let number = 1; number <= last; number++) {
      const [date, place] = [dateSerial(this.year, this.month, number), lead + number - 1];
      const [row, column] = [2 + Math.floor(place / daysInWeek), place % daysInWeek];
      if (number <= daysInWeek)
        parts.push({
          look: "item",
          role: "columnheader",
          align: "center",
          text: format(date, "ddd"),
          box: box(1, column),
        });
      parts.push(
        day(date, { key: String(number), text: String(number), selected: number === this.day, box: box(row, column) }),
      );
    }
    const today = dayOf(now());
    if (this.showToday)
      parts.push(
        day(today, { key: "today", text: `Today: ${format(today, "Short Date")}`, box: box(rows - 1, 0, daysInWeek) }),
      );
    return { parts, role: "grid" };
  }

  override keyPressed(code: number): void {
    const step = steps[code];
    if (step) this.#step(...step);
  }

  override noticeEvent(name: string): boolean {
    if (name === "onDblClick" && this.#isDayPressed) this.raiseEvent(this.onDateDblClick, this.#date);
    return true;
  }

  protected override restore(bag: PropertyBag): void {
    const saved = (name: string, otherwise: VbDate): VbDate =>
      dateAdd("d", savedNumber(bag, name, otherwise.serial), dateSerial(1899, 12, 30));
    this.startOfWeek = savedChoice(bag, "StartOfWeek", 1);
    [this.minDate, this.maxDate] = [saved("MinDate", this.minDate), saved("MaxDate", this.maxDate)];
    this.#date = saved("CurrentDate", this.#date);
  }

  #allows({ serial }: VbDate): boolean {
    return serial >= this.minDate.serial && serial <= this.maxDate.serial;
  }

  #setParts(year: number, month: number, day: number): void {
    if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) raise(380);
    this.value = dateSerial(year, month, day);
  }

  #step(interval: string, count: number): void {
    this.#isDayPressed = false;
    const isAtEnd = this.year === 9999 && this.month === 12 && count > 0;
    if (!isAtEnd) this.#choose(dateAdd(interval, count, this.#date));
  }

  #press(date: VbDate): void {
    this.#isDayPressed = this.#choose(date);
    if (this.#isDayPressed) this.raiseEvent(this.onDateClick, date);
  }

  /** False if the date is out of range, or the program refuses it. */
  #choose(date: VbDate): boolean {
    if (!this.#allows(date)) return false;
    const [before, cancel] = [this.#date, ref(false)];
    this.#date = date;
    if (date.serial !== before.serial) this.raiseEvent(this.onSelChange, date, date, cancel);
    if (cancel.value) this.#date = before;
    return !cancel.value;
  }
}
