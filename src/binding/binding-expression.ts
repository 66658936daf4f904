import { batch } from "@preact/signals-core";
import { messageOf } from "../base/diagnostics.js";
import type { TypeLike } from "../base/types.js";
import { sameValue } from "../base/value.js";
import { ElementBase } from "../element/element-base.js";
import { hostOf, nearestElement } from "../element/resources/resource-lookup.js";
import type { RoutedEvent } from "../element/routed-event.js";
import { UIElement } from "../element/ui-element.js";
import type { DependencyObject } from "../property/dependency-object.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { unsetValue } from "../property/value-sources.js";
import type { Expression } from "../property/value-sources.js";
import { DataTransferEventArgs, sourceUpdatedEvent, targetUpdatedEvent } from "./binding-options.js";
import type { BindingMode } from "./binding-options.js";
import type { BindingSettings } from "./binding-settings.js";
import { applyFormat } from "./channels.js";
import type { Channel } from "./channels.js";
import { convertTo } from "./conversion.js";
import { doNothing } from "./converter.js";
import { whyUnformatted } from "./format/composite-format.js";
import { DataErrorValidationRule, ExceptionValidationRule, Validation, ValidationError } from "./validation.js";
import type { ValidationRule, ValidationStep } from "./validation.js";

const NO_ERRORS: readonly ValidationError[] = [];

/** A binding at work on one property. */
export class BindingExpression implements Expression {
  /** @internal */
  value: unknown = unsetValue;
  /** @internal */
  readonly mode: BindingMode;
  readonly #channel: Channel;
  readonly #passesValuesOn: boolean;
  #errors = NO_ERRORS;
  /** The error of a rule or a conversion, as opposed to those that the source reports. */
  #ownError: ValidationError | undefined;
  #failure: string | undefined;
  #isDirty = false;
  #isTaking = false;
  #isWriting = false;
  /** The source's value, while the target still shows the text that was typed for it. */
  #typedValue: unknown = unsetValue;
  #cancelDelay: (() => void) | undefined;
  #stopWatchingFocus: (() => void) | undefined;

  /** @internal `onValue` takes the place of the target's property, for a trigger that only watches. */
  constructor(
    /** @internal */
    readonly definition: BindingSettings,
    readonly target: DependencyObject,
    readonly property: DependencyProperty,
    private readonly onValue?: () => void,
  ) {
    const { bindsTwoWay } = property.metadataFor(target);
    const mode = (this.mode = definition.mode === "Default" ? (bindsTwoWay ? "TwoWay" : "OneWay") : definition.mode);
    // What the target held goes to the source.
    if (mode === "OneWayToSource") this.value = target.getValue(property);
    this.#passesValuesOn = definition.passesValuesOn;
    this.#channel = definition.createChannel(this);
  }

  /** @internal */
  get type(): TypeLike {
    return this.property.type;
  }

  /** Whether the target has a value that the source has not been given yet. */
  get isDirty(): boolean {
    return this.#isDirty;
  }

  get validationErrors(): readonly ValidationError[] {
    return this.#errors;
  }

  /** Reads the source again, and drops what was not written to it. */
  updateTarget(): void {
    this.#channel.connect(true);
    this.#transfer();
  }

  /** Validates the target's value and writes it to the source. */
  updateSource(): void {
    if (!this.#writesBack || this.#isWriting) return;
    this.#cancelDelay?.();
    const entered = this.target.getValue(this.property);
    this.#isWriting = true;
    try {
      this.#ownError = this.#write(entered);
    } finally {
      this.#isWriting = false;
    }
    this.#publishErrors();
  }

  /** @internal */
  attach(): void {
    if (this.#writesBack && (this.#trigger === "LostFocus" || this.definition.stringFormat))
      this.#stopWatchingFocus = nearestElement(this.target)?.addServiceHandler(
        UIElement.lostFocusEvent,
        () => this.onLostFocus(),
        true,
      );
    this.#channel.connect(true);
    this.#onConnected();
  }

  /** @internal */
  detach(): void {
    this.#channel.disconnect();
    this.#cancelDelay?.();
    this.#stopWatchingFocus?.();
    Validation.replaceErrors(this.target, this.#errors, [], this.definition.notifyOnValidationError);
  }

  /** @internal */
  onContextChanged(): void {
    if (this.#channel.connect(false)) this.#onConnected();
  }

  /** @internal */
  takeValue(value: unknown): boolean {
    if (!this.#writesBack) return false;
    this.#isTaking ||= !sameValue(value, this.value) || this.#isDirty;
    this.value = value;
    this.target.refreshValue(this.property, this);
    this.passOnValue();
    return true;
  }

  /** @internal Deals with a value that the target has just been given. A target may ask for that while it reacts to it. */
  passOnValue(): void {
    if (!this.#isTaking) return;
    [this.#isTaking, this.#isDirty] = [false, true];
    if (this.#trigger !== "PropertyChanged") return;
    const host = this.definition.delay > 0 ? hostOf(this.target) : null;
    this.#cancelDelay?.();
    if (host) this.#cancelDelay = host.setTimer(this.definition.delay, () => this.updateSource());
    else this.updateSource();
  }

  /** @internal Text that stayed as it was typed takes on its format once the user leaves it. */
  onLostFocus(): void {
    if (this.#isDirty && this.#trigger === "LostFocus") this.updateSource();
    else if (!this.#isDirty && !this.#ownError && this.#typedValue !== unsetValue) this.#transfer();
  }

  get #writesBack(): boolean {
    return this.mode === "TwoWay" || this.mode === "OneWayToSource";
  }

  get #trigger(): string {
    const own = this.definition.updateSourceTrigger;
    return own === "Default" ? this.property.metadataFor(this.target).updateSourceTrigger : own;
  }

  /** @internal */
  culture(): string {
    return (
      this.definition.converterCulture ||
      (nearestElement(this.target)?.getValue(ElementBase.languageProperty) ?? "") ||
      "en-US"
    );
  }

  #onConnected(): void {
    if (this.mode !== "OneWayToSource") return this.#transfer();
    this.target.refreshValue(this.property, this);
    this.updateSource();
  }

  /** @internal The source has another value, or other errors. */
  onChanged(): void {
    if (this.#isWriting) return;
    // A source that tells of the typed value late, as a store or a server does, must not disturb the typing.
    const isEcho = this.#typedValue !== unsetValue && sameValue(this.#channel.rawValue, this.#typedValue);
    if (isEcho && !this.#isDirty) return this.#publishErrors();
    if (this.mode !== "OneWayToSource") this.#transfer();
    // A new object at the end of the path gets the target's value, and a changed value there is left alone.
    else if (this.#channel.hasNewOwner) this.updateSource();
  }

  #transfer(): void {
    const { rawValue } = this.#channel;
    const isGiven = this.#passesValuesOn && rawValue !== null && typeof rawValue !== "symbol";
    this.#failure = undefined;
    const value = isGiven && !this.property.objectionTo(rawValue) ? rawValue : this.#targetValue();
    if (value === doNothing) return;
    this.#cancelDelay?.();
    this.value = value;
    this.#isDirty = false;
    this.#typedValue = unsetValue;
    if (this.onValue) return this.onValue();
    this.target.refreshValue(this.property, this);
    const { definition } = this;
    const isChecked = !this.#passesValuesOn && definition.hasValidationRules && value !== unsetValue;
    const rules = isChecked && definition.validationRules.items.filter((rule) => rule.validatesOnTargetUpdated);
    this.#ownError = rules ? this.#check(rules, value) : undefined;
    this.#publishErrors();
    if (!this.#passesValuesOn && definition.notifyOnTargetUpdated) this.#raise(targetUpdatedEvent);
  }

  #targetValue(): unknown {
    this.#failure = undefined;
    try {
      const value = this.#sourceValue();
      if (value !== unsetValue) return value;
    } catch (error) {
      this.#warnIfItLasts(error);
    }
    try {
      const { fallbackValue } = this.definition;
      return fallbackValue === unsetValue ? unsetValue : this.#fit(fallbackValue);
    } catch (error) {
      this.#warnIfItLasts(error);
      return unsetValue;
    }
  }

  #sourceValue(): unknown {
    const { targetNullValue, stringFormat } = this.definition;
    const read = this.#channel.read();
    if (read === unsetValue || read === doNothing) return read;
    if (read === null && targetNullValue !== unsetValue) return this.#fit(targetNullValue);
    // Data that is not there yet is no fault.
    if (read === null && this.property.objectionTo(null)) return unsetValue;
    const isFormatted = stringFormat && this.property.type === String && !this.#channel.isFormatted;
    const remark = isFormatted && typeof read === "string" && whyUnformatted(stringFormat, read);
    if (remark) this.target.reportWarning("binding", remark, this.definition.markupOrigin);
    return this.#fit(isFormatted ? applyFormat(stringFormat, read, this.culture()) : read);
  }

  /** Converts a value to what the target takes; throws when it cannot. */
  #fit(value: unknown): unknown {
    const { typeInfo } = this.property;
    if (value !== null && this.property.objectionTo(value) === undefined) return value;
    value = convertTo(value, typeInfo, this.culture(), this.definition.markupOrigin ?? this.target.findOrigin());
    this.property.check(value);
    return value;
  }

  #warnIfItLasts(error: unknown): void {
    const message = (this.#failure = `The binding of ${this.property.name} fails. ${messageOf(error)}`);
    const warn = (): void => {
      if (this.#failure === message) this.target.reportWarning("binding", message, this.definition.markupOrigin);
    };
    const host = hostOf(this.target);
    if (host) host.afterLayout(warn);
    else warn();
  }

  /** Takes a value through WPF's steps of validation to the source, and returns the first error. */
  #write(entered: unknown): ValidationError | undefined {
    const { validationRules, validatesOnExceptions, targetNullValue, notifyOnSourceUpdated } = this.definition;
    const checkAt = (step: ValidationStep, value: unknown): ValidationError | undefined =>
      this.#check(
        validationRules.items.filter((rule) => rule.validationStep === step),
        value,
      );
    const rawError = checkAt("RawProposedValue", entered);
    if (rawError) return rawError;
    let proposal;
    try {
      proposal = this.#channel.propose(
        targetNullValue !== unsetValue && sameValue(entered, targetNullValue) ? null : entered,
      );
    } catch (error) {
      return new ValidationError(messageOf(error), null, error);
    }
    if (!proposal) return undefined;
    const convertedError = checkAt("ConvertedProposedValue", proposal.value);
    if (convertedError) return convertedError;

    const before = this.#targetValue();
    try {
      batch(() => proposal.commit());
    } catch (error) {
      const rule = validationRules.items.find((each) => each instanceof ExceptionValidationRule);
      if (rule ?? validatesOnExceptions) return new ValidationError(messageOf(error), rule, error);
      this.target.reportWarning(
        "binding",
        `The source of ${this.property.name} refused a value. ${messageOf(error)}`,
        this.definition.markupOrigin,
      );
      return undefined;
    }
    this.#isDirty = false;
    if (this.mode === "TwoWay") this.#showResult(proposal.value, before);
    if (notifyOnSourceUpdated) this.#raise(sourceUpdatedEvent);
    return checkAt("UpdatedValue", proposal.value) ?? checkAt("CommittedValue", proposal.value);
  }

  /**
   * The source may have corrected the value. If it has not, text that is being typed stays as it is: "2." is not made
   * "2".
   */
  #showResult(written: unknown, before: unknown): void {
    this.#channel.connect(true);
    const result = this.#targetValue();
    const isTyping = this.#trigger === "PropertyChanged" && sameValue(this.#channel.rawValue, written);
    this.#typedValue = isTyping && this.property.type === String && result !== this.value ? written : unsetValue;
    if (isTyping || result === doNothing || (result === unsetValue && before === unsetValue)) return;
    this.value = result;
    this.target.refreshValue(this.property, this);
  }

  #check(rules: readonly ValidationRule[], value: unknown): ValidationError | undefined {
    for (const rule of rules) {
      const { isValid, errorContent } = rule.validate(value, this.culture());
      if (!isValid) return new ValidationError(errorContent, rule);
    }
    return undefined;
  }

  #publishErrors(): void {
    if (!this.#errors.length && !this.#ownError && !this.#channel.dataErrors.length) return;
    const { validatesOnDataErrors, validatesOnNotifyDataErrors, validationRules, notifyOnValidationError } =
      this.definition;
    const asksSource =
      validatesOnDataErrors ||
      validatesOnNotifyDataErrors ||
      validationRules.items.some((rule) => rule instanceof DataErrorValidationRule);
    const before = this.#errors;
    const reported = (asksSource ? this.#channel.dataErrors : []).map(
      (content) => before.find((error) => error.errorContent === content) ?? new ValidationError(content),
    );
    this.#errors = this.#ownError ? [this.#ownError] : reported;
    if (before.length || this.#errors.length)
      Validation.replaceErrors(this.target, before, this.#errors, notifyOnValidationError);
  }

  #raise(event: RoutedEvent): void {
    nearestElement(this.target)?.raiseEvent(new DataTransferEventArgs(event, this.target, this.property));
  }
}
