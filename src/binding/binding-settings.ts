import { Int32 } from "../base/primitives.js";
import type { Markup } from "../base/types.js";
import { ExpressionDefinition, unsetValue } from "../property/value-sources.js";
import { BindingMode, UpdateSourceTrigger } from "./binding-options.js";
import type { Channel, ChannelSite } from "./channels.js";
import { ValidationRuleCollection } from "./validation.js";

/** The members that all bindings share. */
export abstract class BindingSettings extends ExpressionDefinition {
  static readonly markup: Markup = {
    abstract: true,
    members: {
      FallbackValue: Object,
      TargetNullValue: Object,
      StringFormat: String,
      Delay: Int32,
      Mode: BindingMode,
      UpdateSourceTrigger,
      ConverterCulture: String,
      ValidationRules: { readOnly: ValidationRuleCollection },
      ValidatesOnExceptions: Boolean,
      ValidatesOnDataErrors: Boolean,
      ValidatesOnNotifyDataErrors: Boolean,
      NotifyOnValidationError: Boolean,
      NotifyOnSourceUpdated: Boolean,
      NotifyOnTargetUpdated: Boolean,
    },
  };

  /** Shown while the binding has no value. */
  fallbackValue: unknown = unsetValue;
  /** Shown in place of null, and written back as null. */
  targetNullValue: unknown = unsetValue;
  /** A .NET format, for a target that takes text: `N2`, or `Total {0:C}`. */
  stringFormat = "";
  /** Milliseconds of quiet before a changed target is written to the source. */
  delay = 0;
  mode: BindingMode = "Default";
  updateSourceTrigger: UpdateSourceTrigger = "Default";
  /** A BCP 47 tag; by default, the target's Language. */
  converterCulture = "";
  /** @internal Made on first use, as few bindings have any. */
  madeRules: ValidationRuleCollection | undefined = undefined;
  validatesOnExceptions = false;
  validatesOnDataErrors = false;
  validatesOnNotifyDataErrors = true;
  notifyOnValidationError = false;
  notifyOnSourceUpdated = false;
  notifyOnTargetUpdated = false;

  get validationRules(): ValidationRuleCollection {
    return (this.madeRules ??= new ValidationRuleCollection());
  }

  /** @internal Whether a value that fits the target goes to it as it is, and nothing else follows. */
  get passesValuesOn(): boolean {
    return false;
  }

  /** @internal */
  get hasValidationRules(): boolean {
    return this.madeRules !== undefined && this.madeRules.count > 0;
  }

  /** @internal */
  abstract createChannel(site: ChannelSite): Channel;
}
