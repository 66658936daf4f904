import type { Markup } from "../../../base/types.js";
import type { UpdateSourceTrigger } from "../../../binding/binding-options.js";
import { BindingBase } from "../../../binding/binding-base.js";
import type { FrameworkElement } from "../../../element/framework-element.js";
import { themeResource } from "../../../element/element-style.js";
import { property } from "../../../property/dependency-property.js";
import { Style } from "../../../styling/style.js";
import { DataGridColumn, REBUILDS_CELLS } from "./column.js";

/** A column whose cells show and edit what one binding gives. */
export abstract class DataGridBoundColumn extends DataGridColumn {
  static override readonly markup: Markup = { abstract: true, members: { Binding: BindingBase } };
  static readonly elementStyleProperty = property(DataGridBoundColumn, "ElementStyle", Style, REBUILDS_CELLS);
  static readonly editingElementStyleProperty = property(DataGridBoundColumn, "EditingElementStyle", Style);
  declare elementStyle: Style | null;
  declare editingElementStyle: Style | null;

  #binding: BindingBase | null = null;

  /** Applies to each row's item. */
  get binding(): BindingBase | null {
    return this.#binding;
  }

  set binding(binding: BindingBase | null) {
    this.#binding = binding;
    this.rebuildCells();
  }

  /** @internal */
  override get valueBinding(): BindingBase | null {
    return this.#binding;
  }
}

/** A binding as an editor uses it: it writes at `trigger`, unless it names a time of its own. */
export function forEditing(binding: BindingBase, trigger: UpdateSourceTrigger): BindingBase {
  return binding.updateSourceTrigger === "Default" ? changed(binding, { updateSourceTrigger: trigger }) : binding;
}

/** A binding as a cell that is not being edited uses it: it never writes. */
export function forShowing(binding: BindingBase): BindingBase {
  return binding.mode === "OneTime" ? binding : changed(binding, { mode: "OneWay" });
}

function changed(binding: BindingBase, changes: Partial<BindingBase>): BindingBase {
  return Object.assign(Object.create(Object.getPrototypeOf(binding) as object) as BindingBase, binding, changes);
}

/** Gives an element in a cell the column's style, or else the default one. */
export function styled<T extends FrameworkElement>(element: T, own: Style | null, standard: Style): T {
  element.style = own ?? standard;
  return element;
}

/** A style from the theme's file for a type of column. */
export function themeStyle(key: unknown): Style {
  const style = themeResource(key);
  return style instanceof Style ? style : new Style();
}
