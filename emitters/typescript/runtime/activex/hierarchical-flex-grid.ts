import type { VbObject } from "../core/object.js";
import { MSFlexGrid } from "./flex-grid.js";

/** With one band only. */
export class MSHFlexGrid extends MSFlexGrid {
  get recordset(): VbObject | null {
    return (this.link.rows as VbObject | undefined) ?? null;
  }

  set recordset(recordset: VbObject | null) {
    this.dataSource = recordset;
  }

  /** Unlike MSFlexGrid, it keeps a width for a column that it will only get later. */
  override setColWidth(index: number, width: number): void {
    if (index < this.cols) super.setColWidth(index, width);
    else this.cells.laterWidths.set(index, width);
  }

  colAlignmentFixed(index: number): number {
    return this.fixedAlignment(index);
  }

  setColAlignmentFixed(index: number | undefined, alignment: number): void {
    this.setFixedAlignment(index ?? -1, alignment);
  }

  clearStructure(): void {
    this.clear();
    for (const column of this.cells.columns) column.width = column.alignment = column.fixedAlignment = undefined;
  }
}
