import { Int32 } from "../base/primitives.js";
import { formatValue } from "../base/type-info.js";
import type { Markup } from "../base/types.js";
import { BindingBase } from "../binding/binding-base.js";
import type { FrameworkElement } from "../element/framework-element.js";
import { findResource } from "../element/resources/resource-lookup.js";
import { Style, StyleSelector } from "./style.js";
import { FrameworkTemplate } from "./template.js";

const keysByType = new WeakMap<object, DataTemplateKey>();
const keysByTag = new Map<string, DataTemplateKey>();

/** The key under which a DataTemplate without an `x:Key` is kept. */
export class DataTemplateKey {
  static readonly markup: Markup = {
    members: { DataType: Object },
    positional: ["DataType"],
    create: ({ dataType }: Partial<DataTemplateKey>) => DataTemplateKey.for(dataType ?? Object),
  };

  /** The one key for a type, or for an XML tag's name. */
  static for(dataType: object | string): DataTemplateKey {
    const key = existingKey(dataType) ?? new DataTemplateKey(dataType);
    if (typeof dataType === "string") keysByTag.set(dataType, key);
    else keysByType.set(dataType, key);
    return key;
  }

  private constructor(readonly dataType: object | string) {}

  toString(): string {
    return `DataTemplate for ${formatValue(this.dataType)}`;
  }
}

function existingKey(dataType: object | string): DataTemplateKey | undefined {
  return typeof dataType === "string" ? keysByTag.get(dataType) : keysByType.get(dataType);
}

/** The looks of a piece of data, which is the DataContext inside it. */
export class DataTemplate extends FrameworkTemplate {
  static override readonly markup: Markup = { keyMember: "DataType", members: { DataType: Object } };
  /** A class, whose subclasses count too, or the name of an XML tag. */
  dataType: object | string | null = null;

  /** @internal */
  get dictionaryKey(): unknown {
    return DataTemplateKey.for(this.dataType ?? Object);
  }
}

/** The template in reach of an element whose DataType fits an item best; else null. */
export function implicitTemplateFor(item: unknown, element: FrameworkElement): DataTemplate | null {
  if (item === null || item === undefined) return null;
  const { dataTypeName } = item as { dataTypeName?: unknown };
  const types: (object | string)[] =
    typeof dataTypeName === "string" ? [dataTypeName] : Int32.accepts(item) ? [Int32] : [];
  for (
    let type: unknown = Object.getPrototypeOf(item);
    type && type !== Object.prototype;
    type = Object.getPrototypeOf(type)
  )
    types.push(type.constructor);
  for (const type of types) {
    const key = existingKey(type);
    const template = key && findResource(element, key);
    if (template instanceof DataTemplate) return template;
  }
  return null;
}

/** Picks a template for each piece of data. */
export abstract class DataTemplateSelector {
  static readonly markup: Markup = { abstract: true };

  /** Null leaves the choice to the usual rules. */
  abstract selectTemplate(item: unknown, container: FrameworkElement): DataTemplate | null;
}

/**
 * A template for data that has children. In a HeaderedItemsControl, the template is the header, and the rest sets up
 * its items.
 */
export class HierarchicalDataTemplate extends DataTemplate {
  static override readonly markup: Markup = {
    members: {
      ItemsSource: BindingBase,
      ItemTemplate: DataTemplate,
      ItemTemplateSelector: DataTemplateSelector,
      ItemContainerStyle: Style,
      ItemContainerStyleSelector: StyleSelector,
      ItemStringFormat: String,
      AlternationCount: Int32,
    },
  };
  itemsSource: BindingBase | null = null;
  itemTemplate: DataTemplate | null = null;
  itemTemplateSelector: DataTemplateSelector | null = null;
  itemContainerStyle: Style | null = null;
  itemContainerStyleSelector: StyleSelector | null = null;
  itemStringFormat = "";
  alternationCount = 0;
}
