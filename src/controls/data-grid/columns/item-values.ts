import { untracked, Signal } from "@preact/signals-core";
import { Binding } from "../../../binding/binding.js";
import type { BindingBase } from "../../../binding/binding-base.js";
import { applyFormat } from "../../../binding/channels.js";
import { pathReader } from "../../../binding/views/item-keys.js";
import { ElementBase } from "../../../element/element-base.js";
import { FrameworkContentElement } from "../../../element/framework-content-element.js";
import { unsetValue } from "../../../property/value-sources.js";
import { TextBlock } from "../../../text/text-block.js";
import { forShowing } from "./bound-column.js";
import type { DataGridColumn } from "./column.js";

/** Reads what is copied for a column's cells from items, which need no container. A StringFormat is applied. */
export function valueReader(column: DataGridColumn): (item: unknown) => unknown {
  const binding = column.clipboardContentBinding;
  if (!binding) return () => null;
  const read = bindingReader(column, binding);
  if (binding !== column.valueBinding) return read;
  const show = untracked(() => column.shownValueReader());
  return (item) => show(read(item));
}

function bindingReader(column: DataGridColumn, binding: BindingBase): (item: unknown) => unknown {
  const path = plainPathOf(binding);
  if (path === undefined) return (item) => evaluate(column, binding, item);
  const read = pathReader(path);
  const culture = binding.converterCulture || column.language;
  return (item) => {
    const value = untracked(() => read(item));
    if (value === null || value instanceof Signal || value instanceof Promise) return evaluate(column, binding, item);
    return binding.stringFormat ? applyFormat(binding.stringFormat, value, culture) : value;
  };
}

/** The path of a binding that only follows one from the item. Reading that directly is many times faster. */
function plainPathOf(binding: BindingBase): string | undefined {
  if (!(binding instanceof Binding)) return undefined;
  const { converter, source, elementName, relativeSource, xPath, path } = binding;
  const isPlain = !converter && source === unsetValue && !elementName && !relativeSource && !xPath;
  return isPlain && !/[(/]/.test(path?.path ?? "") ? (path?.path ?? "") : undefined;
}

function evaluate(column: DataGridColumn, binding: BindingBase, item: unknown): unknown {
  const probe = new FrameworkContentElement();
  // Only a target that takes text has a StringFormat applied.
  const target = binding.stringFormat ? TextBlock.textProperty : ElementBase.tagProperty;
  probe.dataContext = item;
  probe.setGuestOf(column);
  try {
    probe.setValue(target, forShowing(binding));
    return probe.getValue(target);
  } finally {
    probe.clearValue(target);
    probe.setGuestOf(null);
  }
}
