import { ObservableCollection } from "../../base/collection.js";
import type { CollectionChange } from "../../base/collection.js";
import { Emitter } from "../../base/emitter.js";
import { Length } from "../../base/primitives.js";
import type { Markup } from "../../base/types.js";
import { BindingBase } from "../../binding/binding-base.js";
import { DependencyObject } from "../../property/dependency-object.js";
import { property, readOnlyProperty } from "../../property/dependency-property.js";
import { nonNegativeOrAuto } from "../../property/validators.js";
import { DataTemplate, DataTemplateSelector } from "../../styling/data-template.js";
import { Style } from "../../styling/style.js";

/** What of a column must be brought up to date. */
export interface ColumnChange {
  readonly column: GridViewColumn;
  readonly part: "width" | "header" | "cells";
}

const HEADER = { changed: (column: GridViewColumn) => column.announce("header") };
const CELLS = { changed: (column: GridViewColumn) => column.announce("cells") };

/** One column of a GridView: its header, its width, and what its cells show. */
export class GridViewColumn extends DependencyObject {
  static override readonly markup: Markup = { content: "Header", members: { DisplayMemberBinding: BindingBase } };
  static readonly headerProperty = property(GridViewColumn, "Header", Object, HEADER);
  static readonly headerContainerStyleProperty = property(GridViewColumn, "HeaderContainerStyle", Style, HEADER);
  static readonly headerTemplateProperty = property(GridViewColumn, "HeaderTemplate", DataTemplate, HEADER);
  static readonly headerTemplateSelectorProperty = property(
    GridViewColumn,
    "HeaderTemplateSelector",
    DataTemplateSelector,
    HEADER,
  );
  static readonly headerStringFormatProperty = property(GridViewColumn, "HeaderStringFormat", String, HEADER);
  static readonly cellTemplateProperty = property(GridViewColumn, "CellTemplate", DataTemplate, CELLS);
  static readonly cellTemplateSelectorProperty = property(
    GridViewColumn,
    "CellTemplateSelector",
    DataTemplateSelector,
    CELLS,
  );
  static readonly widthProperty = property(GridViewColumn, "Width", Length, {
    defaultValue: NaN,
    validate: nonNegativeOrAuto,
    changed: (column) => column.resetActualWidth(),
  });
  static readonly #actualWidthKey = readOnlyProperty(GridViewColumn, "ActualWidth", Number, {
    changed: (column) => column.announce("width"),
  });
  static readonly actualWidthProperty = GridViewColumn.#actualWidthKey.property;
  /** Any content, or a GridViewColumnHeader of your own. */
  declare header: unknown;
  declare headerContainerStyle: Style | null;
  declare headerTemplate: DataTemplate | null;
  declare headerTemplateSelector: DataTemplateSelector | null;
  declare headerStringFormat: string;
  declare cellTemplate: DataTemplate | null;
  declare cellTemplateSelector: DataTemplateSelector | null;
  /** NaN means Auto: as wide as the header and the widest cell that has been shown. */
  declare width: number;
  declare readonly actualWidth: number;

  /** @internal */
  collection: GridViewColumnCollection | undefined = undefined;
  #displayMemberBinding: BindingBase | null = null;

  /** Shows a value of each item as text. It wins over the cell templates. */
  get displayMemberBinding(): BindingBase | null {
    return this.#displayMemberBinding;
  }

  set displayMemberBinding(binding: BindingBase | null) {
    this.#displayMemberBinding = binding;
    this.announce("cells");
  }

  /** @internal */
  get isAuto(): boolean {
    return Number.isNaN(this.width);
  }

  /** @internal Widens an Auto column to hold a header or a cell. */
  makeRoomFor(width: number): void {
    if (width > this.actualWidth) this.setValue(GridViewColumn.#actualWidthKey, Math.ceil(width));
  }

  /** @internal An Auto column forgets the cells that it has seen. */
  resetActualWidth(): void {
    this.setValue(GridViewColumn.#actualWidthKey, this.isAuto ? 0 : this.width);
    this.announce("width");
  }

  /** @internal */
  announce(part: ColumnChange["part"]): void {
    this.collection?.columnChanged.emit({ column: this, part });
  }
}

/** The columns of a GridView, in the order in which they are shown. */
export class GridViewColumnCollection extends ObservableCollection<GridViewColumn> {
  static override readonly markup: Markup = { items: GridViewColumn };
  /** @internal */
  readonly columnChanged = new Emitter<ColumnChange>();
  #context: WeakRef<DependencyObject> | undefined;

  // Items given to the base class would arrive before the fields above exist.
  constructor(columns: Iterable<GridViewColumn> = []) {
    super();
    this.add(...columns);
  }

  /** @internal Gives the columns the place in which their bindings and resources are looked up. */
  setContext(context: DependencyObject): void {
    this.#context = context.weakSelf;
    for (const column of this) column.setContext(context);
  }

  protected override onChanging({ added, removed }: CollectionChange<GridViewColumn>): void {
    for (const [index, column] of added.entries()) {
      if (!(column instanceof GridViewColumn)) throw new TypeError("Only a GridViewColumn can be a column here.");
      if ((column.collection && !removed.includes(column)) || added.indexOf(column) < index)
        throw new Error("This GridViewColumn is already among the columns of a view. Remove it there first.");
    }
  }

  protected override onChanged(change: CollectionChange<GridViewColumn>): void {
    for (const column of change.removed) {
      column.collection = undefined;
      column.setContext(null);
    }
    for (const column of change.added) {
      column.collection = this;
      column.setContext(this.#context?.deref() ?? null);
    }
    super.onChanged(change);
  }
}
