import { cInt } from "../core/conversions.js";
import { raise } from "../core/errors.js";
import { isMissingValue } from "../core/subtype.js";
import type { Variant } from "../core/variant.js";
import { SystemColor } from "../forms/graphics/colors.js";
import { ControlItem, ControlItems, givenOr, givenText } from "./items.js";

const Relation = { first: 0, last: 1, next: 2, previous: 3, child: 4 };
const collator = new Intl.Collator("en", { sensitivity: "accent" });

/** What nodes need of their TreeView. */
export interface TreeOwner {
  readonly pathSeparator: string;
  readonly sorted: boolean;
  readonly nodes: TreeNodes;
  selectedItem: TreeNode | null;
  toggled(node: TreeNode): void;
  reveal(node: TreeNode): boolean;
}

export function sortNodes(nodes: TreeNode[]): void {
  nodes.sort((a, b) => collator.compare(a.text, b.text));
}

export class TreeNode extends ControlItem {
  backColor = SystemColor.window;
  bold = false;
  checked = false;
  expandedImage: Variant = 0;
  foreColor = SystemColor.windowText;
  image: Variant = 0;
  selectedImage: Variant = 0;
  text = "";
  readonly below: TreeNode[] = [];
  #parent: TreeNode | null;
  readonly #owner: TreeOwner;
  #expanded = false;
  #sorted = false;

  constructor(owner: TreeOwner, parent: TreeNode | null) {
    super();
    this.#owner = owner;
    this.#parent = parent;
  }

  get parent(): TreeNode | null {
    return this.#parent;
  }

  /** Moves the node, with all below it, to be the first child of another. */
  set parent(parent: TreeNode | null) {
    for (let above = parent; above; above = above.parent)
      if (above === this) raise(35614, "This would introduce a cycle");
    this.level.splice(this.level.indexOf(this), 1);
    this.#parent = parent;
    this.level.unshift(this);
    if ((parent ?? this.#owner).sorted) sortNodes(this.level);
  }

  get level(): TreeNode[] {
    return this.parent?.below ?? this.#owner.nodes.roots;
  }

  get child(): TreeNode | null {
    return this.below.at(0) ?? null;
  }

  get children(): number {
    return this.below.length;
  }

  get firstSibling(): TreeNode | null {
    return this.level.at(0) ?? null;
  }

  get lastSibling(): TreeNode | null {
    return this.level.at(-1) ?? null;
  }

  get next(): TreeNode | null {
    return this.level[this.level.indexOf(this) + 1] ?? null;
  }

  get previous(): TreeNode | null {
    return this.level[this.level.indexOf(this) - 1] ?? null;
  }

  get root(): TreeNode | null {
    return this.#owner.nodes.roots.at(0) ?? null;
  }

  get fullPath(): string {
    return this.parent ? this.parent.fullPath + this.#owner.pathSeparator + this.text : this.text;
  }

  get expanded(): boolean {
    return this.#expanded;
  }

  set expanded(expanded: boolean) {
    if (expanded === this.#expanded) return;
    this.#expanded = expanded;
    if (this.below.length > 0) this.#owner.toggled(this);
  }

  get selected(): boolean {
    return this.#owner.selectedItem === this;
  }

  set selected(selected: boolean) {
    if (selected || this.selected) this.#owner.selectedItem = selected ? this : null;
  }

  get sorted(): boolean {
    return this.#sorted;
  }

  set sorted(sorted: boolean) {
    this.#sorted = sorted;
    if (sorted) sortNodes(this.below);
  }

  ensureVisible(): boolean {
    return this.#owner.reveal(this);
  }
}

export class TreeNodes extends ControlItems<TreeNode> {
  readonly roots: TreeNode[] = [];
  readonly #owner: TreeOwner;

  constructor(owner: TreeOwner) {
    super();
    this.#owner = owner;
  }

  add(
    relative?: Variant,
    relationship?: Variant,
    key?: Variant,
    text?: Variant,
    image?: Variant,
    selectedImage?: Variant,
  ): TreeNode {
    const other = isMissingValue(relative) ? undefined : relative instanceof TreeNode ? relative : this.item(relative!);
    const relation = other ? cInt(givenOr(relationship, Relation.next)) : Relation.last;
    const parent = (relation === Relation.child ? other : other?.parent) ?? null;
    const node = this.insert(new TreeNode(this.#owner, parent), undefined, key);
    Object.assign(node, { text: givenText(text), image: givenOr(image, 0), selectedImage: givenOr(selectedImage, 0) });
    const { level } = node;
    const beside = other && relation !== Relation.child ? level.indexOf(other) : 0;
    level.splice([0, level.length, beside + 1, beside][relation] ?? level.length, 0, node);
    if ((parent ?? this.#owner).sorted) sortNodes(level);
    return node;
  }

  override remove(index: Variant): void {
    const node = this.item(index);
    while (node.child) this.remove(node.child.index);
    node.level.splice(node.level.indexOf(node), 1);
    super.remove(node.index);
  }

  override clear(): void {
    this.roots.length = 0;
    super.clear();
  }
}
