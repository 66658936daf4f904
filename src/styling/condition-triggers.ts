import { Collection } from "../base/collection.js";
import { formatValue, typeOf } from "../base/type-info.js";
import type { Class, Markup } from "../base/types.js";
import { sameValue } from "../base/value.js";
import { BindingExpression } from "../binding/binding-expression.js";
import { BindingBase } from "../binding/binding-base.js";
import { TriggerBase } from "../element/triggers.js";
import type { TriggerScope } from "../element/triggers.js";
import { DependencyObject } from "../property/dependency-object.js";
import { DependencyProperty } from "../property/dependency-property.js";
import { ExpressionDefinition, unsetValue } from "../property/value-sources.js";
import { TriggerActionCollection } from "./event-trigger.js";
import { SetterCollection } from "./setter.js";

/** A condition at work on one element. */
export interface ConditionWatch {
  isMet(): boolean;
  onContextChanged?(): void;
  stop(): void;
}

/** The property that a data trigger's binding would be on, if it were on one. */
const watchedValueProperty = new DependencyProperty(
  class {},
  "DataTrigger",
  Object,
  {},
  { attachable: true, readOnly: false },
);
const BY_PROPERTY = { valueTypedBy: "Property", targetNameMember: "SourceName" };
const PROPERTY_MEMBERS = { Property: DependencyProperty, Value: Object, SourceName: String };

/** That a property, or a binding, has a value. */
export class Condition {
  static readonly markup: Markup = { ...BY_PROPERTY, members: { ...PROPERTY_MEMBERS, Binding: BindingBase } };
  property: DependencyProperty | null = null;
  binding: BindingBase | null = null;
  value: unknown = unsetValue;
  /** In a template: the element whose property is read. */
  sourceName = "";

  /** @internal */
  endInit(): void {
    if (!this.property === !this.binding) throw new Error("A condition needs either a Property or a Binding.");
    if (this.value instanceof ExpressionDefinition)
      throw new Error("A condition's Value must be a plain value, not a binding or a dynamic resource.");
  }

  /** @internal */
  watch(scope: TriggerScope, onChanged: () => void): ConditionWatch {
    const { property, binding, value, sourceName } = this;
    if (binding) {
      const expression = new BindingExpression(binding, scope.element, watchedValueProperty, onChanged);
      expression.attach();
      return {
        isMet: () => matches(expression.value, value),
        onContextChanged: () => expression.onContextChanged(),
        stop: () => expression.detach(),
      };
    }
    const source = sourceName ? scope.findName(sourceName) : scope.element;
    if (!property || !(source instanceof DependencyObject))
      throw new Error(`The trigger's source "${sourceName}" is not in the template.`);
    return {
      isMet: () => matches(source.getValue(property), value),
      stop: source.changesOf(property).subscribe(onChanged),
    };
  }
}

/** Text in markup is compared as the type of the value that it meets. */
function matches(actual: unknown, wanted: unknown): boolean {
  if (actual === unsetValue) return false;
  if (sameValue(actual, wanted)) return true;
  if (typeof wanted !== "string" || actual === null || typeof actual === "string") return false;
  const type = typeOf((Object(actual) as object).constructor as Class);
  try {
    return formatValue(actual) === wanted || (type.canParse && sameValue(actual, type.parse(wanted)));
  } catch {
    return false;
  }
}

/** The conditions of a multi-trigger. */
export class ConditionCollection extends Collection<Condition> {
  static override readonly markup: Markup = { items: Condition };
}

/** Applies setters while its conditions hold, and runs actions when they start and cease to. */
export abstract class ConditionTrigger extends TriggerBase {
  static override readonly markup: Markup = {
    abstract: true,
    content: "Setters",
    members: {
      Setters: { readOnly: SetterCollection },
      EnterActions: { readOnly: TriggerActionCollection },
      ExitActions: { readOnly: TriggerActionCollection },
    },
  };
  readonly setters = new SetterCollection();
  readonly enterActions: TriggerActionCollection = new TriggerActionCollection(this);
  readonly exitActions: TriggerActionCollection = new TriggerActionCollection(this);

  /** @internal */
  abstract get allConditions(): readonly Condition[];

  /** @internal */
  endInit(): void {
    for (const condition of this.allConditions) condition.endInit();
  }

  /** @internal */
  listen(): never {
    throw new Error("An element's own Triggers take only EventTriggers. Put this trigger in a Style.");
  }
}

/** Applies while a property has a value. */
export class Trigger extends ConditionTrigger {
  static override readonly markup: Markup = { ...BY_PROPERTY, members: PROPERTY_MEMBERS };
  property: DependencyProperty | null = null;
  value: unknown = unsetValue;
  /** In a template: the element whose property is read. */
  sourceName = "";

  /** @internal */
  get allConditions(): readonly Condition[] {
    return [
      Object.assign(new Condition(), { property: this.property, value: this.value, sourceName: this.sourceName }),
    ];
  }
}

/** Applies while a binding has a value. */
export class DataTrigger extends ConditionTrigger {
  static override readonly markup: Markup = { members: { Binding: BindingBase, Value: Object } };
  binding: BindingBase | null = null;
  value: unknown = unsetValue;

  /** @internal */
  get allConditions(): readonly Condition[] {
    return [Object.assign(new Condition(), { binding: this.binding, value: this.value })];
  }
}

/** Applies while several properties all have their values. */
export class MultiTrigger extends ConditionTrigger {
  static override readonly markup: Markup = { members: { Conditions: { readOnly: ConditionCollection } } };
  readonly conditions = new ConditionCollection();

  /** @internal */
  get allConditions(): readonly Condition[] {
    return this.conditions.items;
  }
}

/** Applies while several bindings all have their values. */
export class MultiDataTrigger extends MultiTrigger {}
