import { Collection } from "../base/collection.js";
import type { Markup } from "../base/types.js";
import { FrameworkElement } from "../element/framework-element.js";
import type { DependencyObject } from "../property/dependency-object.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { attachedProperty } from "../property/dependency-property.js";
import { PropertyPath } from "../property/property-path.js";
import { unsetValue } from "../property/value-sources.js";
import { BindingBase } from "./binding-base.js";
import { BindingExpression } from "./binding-expression.js";
import { sourceUpdatedEvent, targetUpdatedEvent } from "./binding-options.js";
import { MultiChannel, PriorityChannel } from "./channels.js";
import type { Channel, ChannelSite } from "./channels.js";
import { ValueConverterType } from "./converter.js";
import type { MultiValueConverter, ValueConverter } from "./converter.js";
import { PathChannel } from "./path-channel.js";
import type { PathOptions } from "./path-channel.js";
import { RelativeSource } from "./relative-source.js";
import { XmlNamespaceMappingCollection } from "./xml-prefixes.js";

/** Ties a property to a path on a source: by default, the DataContext. */
export class Binding extends BindingBase {
  static override readonly markup: Markup = {
    positional: ["Path"],
    members: {
      Path: PropertyPath,
      XPath: String,
      Source: Object,
      ElementName: String,
      RelativeSource,
      Converter: ValueConverterType,
      ConverterParameter: Object,
      BindsDirectlyToSource: Boolean,
    },
  };
  /** More prefixes for the XPaths of bindings, on an element and in it. */
  static readonly xmlNamespaceManagerProperty = attachedProperty(
    Binding,
    "XmlNamespaceManager",
    XmlNamespaceMappingCollection,
    { inherits: true },
  );
  static readonly sourceUpdatedEvent = sourceUpdatedEvent.addOwner(Binding).addOwner(FrameworkElement);
  static readonly targetUpdatedEvent = targetUpdatedEvent.addOwner(Binding).addOwner(FrameworkElement);

  /** @internal */
  get prefixesProperty(): PathOptions["prefixesProperty"] {
    return Binding.xmlNamespaceManagerProperty;
  }

  path: PropertyPath | null;
  /** Selects from XML data, before `path` applies. */
  xPath = "";
  source: unknown = unsetValue;
  elementName = "";
  relativeSource: RelativeSource | null = null;
  converter: ValueConverter | null = null;
  converterParameter: unknown = null;
  /** Starts from a data provider itself, rather than from its data. */
  bindsDirectlyToSource = false;

  constructor(path: string | PropertyPath | null = null, options: Partial<Omit<Binding, "path">> = {}) {
    super();
    this.path = typeof path === "string" ? new PropertyPath(path) : path;
    Object.assign(this, options);
  }

  /** @internal */
  override get passesValuesOn(): boolean {
    return !(this.converter ?? (this.stringFormat || this.hasValidationRules || this.notifyOnTargetUpdated));
  }

  /** @internal */
  endInit(): void {
    if ([this.source !== unsetValue, this.elementName, this.relativeSource].filter(Boolean).length > 1) {
      throw new Error("A binding takes only one of Source, ElementName and RelativeSource.");
    }
  }

  /** @internal */
  createChannel(site: ChannelSite): Channel {
    return new PathChannel(this, site);
  }
}

/** The bindings inside a MultiBinding or a PriorityBinding. */
export class BindingCollection extends Collection<Binding> {
  static override readonly markup: Markup = { items: Binding };
}

/** Makes one value out of several bindings, with a converter or a StringFormat. */
export class MultiBinding extends BindingBase {
  static override readonly markup: Markup = {
    content: "Bindings",
    members: { Bindings: { readOnly: BindingCollection }, Converter: ValueConverterType, ConverterParameter: Object },
  };
  readonly bindings = new BindingCollection();
  converter: MultiValueConverter | null = null;
  converterParameter: unknown = null;

  /** @internal */
  createChannel(site: ChannelSite): Channel {
    return new MultiChannel(this, site);
  }
}

/** Takes the value of the first of its bindings that has one. */
export class PriorityBinding extends BindingBase {
  static override readonly markup: Markup = {
    content: "Bindings",
    members: { Bindings: { readOnly: BindingCollection } },
  };
  readonly bindings = new BindingCollection();

  /** @internal */
  createChannel(site: ChannelSite): Channel {
    return new PriorityChannel(this.bindings.items, site);
  }
}

/**
 * The binding at work on a property, for `updateSource` and `updateTarget`; else null. To bind, give `setValue` a
 * Binding.
 */
export function getBindingExpression(target: DependencyObject, property: DependencyProperty): BindingExpression | null {
  const expression = target.expressionOf(property);
  return expression instanceof BindingExpression ? expression : null;
}
