import { widgetKey } from "../forms/controls/forwarding.js";
import type { PropertyBag } from "../forms/controls/property-bag.js";
import { SystemColor } from "../forms/graphics/colors.js";
import { KeyCode, Modifier } from "../forms/session/keys.js";
import type { Drawing, DrawnPart } from "../forms/widgets/parts-widget.js";
import { toPixels } from "../forms/widgets/widget.js";
import { VbEvent } from "../objects/events.js";
import { restoreFields, restoreSizes, tickPart } from "./activex-control.js";
import { bandsInSight, cellAfterKey, type GridAxis, revealCell, spanOf } from "./grid-layout.js";
import { designedImages, type ImageList, pictureIn } from "./image-list.js";
import { LabelledControl } from "./labelled-control.js";
import { sortNodes, type TreeNode, TreeNodes, type TreeOwner } from "./tree-nodes.js";

const step = 18;
const oneColumn: GridAxis = { count: 1, fixed: 0, size: 1 };

function unfolded(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => (node.expanded ? [node, ...unfolded(node.below)] : node));
}

function depthOf(node: TreeNode): number {
  return node.parent ? depthOf(node.parent) + 1 : 0;
}

export class TreeView extends LabelledControl<TreeNode> implements TreeOwner {
  checkboxes = false;
  /** Shown as selected, to mark where a drop would land. */
  dropHighlight: TreeNode | null = null;
  fullRowSelect = false;
  hideSelection = true;
  imageList: ImageList | null = null;
  indentation = 567;
  lineStyle = 0;
  pathSeparator = "\\";
  style = 7;
  readonly nodes: TreeNodes = new TreeNodes(this);
  readonly onClick = new VbEvent();
  readonly onCollapse = new VbEvent<[node: TreeNode | null]>();
  readonly onExpand = new VbEvent<[node: TreeNode | null]>();
  readonly onNodeCheck = new VbEvent<[node: TreeNode | null]>();
  readonly onNodeClick = new VbEvent<[node: TreeNode | null]>();
  #selected: TreeNode | null = null;
  #sorted = false;

  get selectedItem(): TreeNode | null {
    return this.#selected && this.nodes.all.includes(this.#selected) ? this.#selected : null;
  }

  set selectedItem(node: TreeNode | null) {
    this.#selected = node;
    if (node) this.reveal(node);
  }

  get sorted(): boolean {
    return this.#sorted;
  }

  set sorted(sorted: boolean) {
    this.#sorted = sorted;
    if (sorted) sortNodes(this.nodes.roots);
  }

  hitTest(_x: number, y: number): TreeNode | null {
    const shown = unfolded(this.nodes.roots);
    const band = bandsInSight(this.#rows(shown), this[widgetKey].scrollY, toPixels(y) + 1).at(-1);
    return band && toPixels(y) < band.start + band.size ? shown[band.index] : null;
  }

  /** How many nodes fit, the last perhaps in part. */
  getVisibleCount(): number {
    return Math.ceil(toPixels(this[widgetKey].clientHeight) / this.#rowHeight);
  }

  toggled(node: TreeNode): void {
    this.raiseEvent(node.expanded ? this.onExpand : this.onCollapse, node);
  }

  reveal(node: TreeNode): boolean {
    for (let above = node.parent; above; above = above.parent) above.expanded = true;
    const [shown, before] = [unfolded(this.nodes.roots), this[widgetKey].scrollY];
    revealCell(this[widgetKey], this.#rows(shown), shown.indexOf(node), oneColumn, -1);
    return this[widgetKey].scrollY !== before;
  }

  override formBuilt(): void {
    this.imageList = designedImages(this, "ImageList");
  }

  drawParts(width: number, height: number): Drawing {
    const shown = unfolded(this.nodes.roots);
    const rows = this.#rows(shown);
    const parts = bandsInSight(rows, this[widgetKey].scrollY, height).flatMap(({ index, start, size }): DrawnPart[] => {
      const node = shown[index];
      const [key, left, selected] = [String(node.index), depthOf(node) * step, node === this.#selected];
      const highlighted = selected || node === this.dropHighlight;
      const textLeft = left + step * (this.checkboxes ? 2 : 1);
      const image = (selected && node.selectedImage) || (node.expanded && node.expandedImage) || node.image;
      const fold: DrawnPart = {
        ...{ key: `fold ${key}`, look: "mark", text: node.expanded ? "▾" : "▸" },
        box: [left, start, step, size],
        press: () => (node.expanded = !node.expanded),
      };
      const ticked = (): void => this.raiseEvent(this.onNodeCheck, node);
      return [
        this.label(node, {
          ...{ key, selected: highlighted, look: "item", role: "treeitem", text: node.text, bold: node.bold },
          box: [textLeft, start, Math.max(0, width - textLeft), size],
          picture: pictureIn(this.imageList, image),
          color: highlighted ? undefined : node.foreColor,
          background: highlighted || node.backColor === SystemColor.window ? undefined : node.backColor,
          press: () => {
            this.noticeClick(node);
            this.#pick(node);
          },
        }),
        ...(node.children > 0 ? [fold] : []),
        ...(this.checkboxes ? [tickPart(node, key, [left + step, start, step, size], ticked)] : []),
      ];
    });
    return { parts, role: "tree", extent: [0, spanOf(rows, 0, rows.count)] };
  }

  protected navigate(code: number): void {
    const [node, shown] = [this.selectedItem, unfolded(this.nodes.roots)];
    if (node && (code === KeyCode.left || code === KeyCode.right)) return void (node.expanded = code === KeyCode.right);
    const from = [node ? shown.indexOf(node) : -1, 0] as const;
    const cell = cellAfterKey([code, Modifier.control], from, [this.#rows(shown), oneColumn], this[widgetKey]);
    if (cell && shown[cell[0]] !== node) this.#pick(shown[cell[0]]);
  }

  protected override restore(bag: PropertyBag): void {
    restoreFields(this, bag, ["sorted"]);
    restoreSizes(this, bag, "indentation");
  }

  #rows(shown: readonly TreeNode[]): GridAxis {
    return { count: shown.length, fixed: 0, size: this.#rowHeight };
  }

  get #rowHeight(): number {
    return Math.max(17, this.lineHeight + 3);
  }

  #pick(node: TreeNode): void {
    this.selectedItem = node;
    this.raiseEvent(this.onNodeClick, node);
  }
}
