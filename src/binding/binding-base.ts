import type { Markup } from "../base/types.js";
import type { DependencyObject } from "../property/dependency-object.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { BindingExpression } from "./binding-expression.js";
import { BindingSettings } from "./binding-settings.js";

/** Any kind of binding. One binding can serve any number of targets. */
export abstract class BindingBase extends BindingSettings {
  static override readonly markup: Markup = { abstract: true };

  /** @internal */
  createExpression(target: object, property: DependencyProperty): BindingExpression {
    return new BindingExpression(this, target as DependencyObject, property);
  }
}
