import { typeOf } from "../base/type-info.js";
import type { Class, Markup } from "../base/types.js";
import { applyFormat } from "../binding/channels.js";
import { TemplateBindingExtension } from "../binding/template-binding.js";
import { UIElement } from "../element/ui-element.js";
import { DependencyProperty, property } from "../property/dependency-property.js";
import { unsetValue, ValueTable } from "../property/value-sources.js";
import { DataTemplate, implicitTemplateFor } from "../styling/data-template.js";
import type { DataTemplateSelector } from "../styling/data-template.js";
import { TemplatedElement } from "../styling/templated-element.js";
import { Inline } from "../text/inline.js";
import { TextBlock } from "../text/text-block.js";
import { AccessText } from "./access-text.js";
import { ContentControl } from "./content-control.js";
import { hostFor, releaseFromHost } from "./content-hosts.js";
import { Control } from "./control.js";

/** What shows content that has no template of its own. */
const TEXT_TEMPLATE = new DataTemplate(() => new TextBlock());
const ACCESS_TEXT_TEMPLATE = new DataTemplate(() => new AccessText());
const aliasTables = new WeakMap<Class, Map<string, ValueTable>>();
const FOLLOWS = { changed: (presenter: ContentPresenter) => presenter.onContentChanged() };

/** Shows content. In a control's template it shows the control's, unless it is given some of its own. */
export class ContentPresenter extends TemplatedElement {
  static override readonly markup: Markup = {};
  static readonly contentProperty = ContentControl.contentProperty.addOwner(ContentPresenter, {
    changed(presenter, _content, previous) {
      presenter.onContentChanged();
      releaseFromHost(previous);
    },
  });
  static readonly contentTemplateProperty = ContentControl.contentTemplateProperty.addOwner(ContentPresenter, FOLLOWS);
  static readonly contentTemplateSelectorProperty = ContentControl.contentTemplateSelectorProperty.addOwner(
    ContentPresenter,
    FOLLOWS,
  );
  static readonly contentStringFormatProperty = ContentControl.contentStringFormatProperty.addOwner(
    ContentPresenter,
    FOLLOWS,
  );
  static readonly contentSourceProperty = property(ContentPresenter, "ContentSource", String, {
    defaultValue: "Content",
  });
  static readonly recognizesAccessKeyProperty = property(ContentPresenter, "RecognizesAccessKey", Boolean, {
    changed: (presenter) => presenter.invalidateTemplate(),
  });
  /** Whether an underscore in text marks an access key. */
  declare recognizesAccessKey: boolean;
  declare content: unknown;
  declare contentTemplate: DataTemplate | null;
  declare contentTemplateSelector: DataTemplateSelector | null;
  declare contentStringFormat: string;
  /** Which of the control's properties to show: `Header` means Header, HeaderTemplate, and so on. */
  declare contentSource: string;

  #showsText = false;

  /** @internal */
  override decidesDataContext(candidate: DependencyProperty): boolean {
    return candidate === ContentPresenter.contentProperty || super.decidesDataContext(candidate);
  }

  protected override onInitialized(): void {
    const control = this.templatedParent;
    if (
      !(control instanceof Control) ||
      this.getValueSource(ContentPresenter.contentProperty).baseValueSource !== "Default"
    )
      return;
    const aliases = aliasesFor(control.constructor as Class, this.contentSource);
    const isUnset = (to: DependencyProperty): boolean => this.getValueSource(to).baseValueSource === "Default";
    const unset = [...aliases.values].filter(([to]) => isUnset(to));
    this.replaceProviders([], [unset.length === aliases.values.size ? aliases : tableOf(unset)]);
  }

  protected override onApplyTemplate(): void {
    this.#updateText();
  }

  /** @internal */
  protected chooseChild(): DataTemplate | UIElement | null {
    const { content } = this;
    const template =
      this.contentTemplate ??
      this.contentTemplateSelector?.selectTemplate(content, this) ??
      implicitTemplateFor(content, this);
    const hasKey = this.recognizesAccessKey && typeof content === "string" && content.includes("_");
    const plain = hasKey ? ACCESS_TEXT_TEMPLATE : TEXT_TEMPLATE;
    const child =
      template ?? (content instanceof UIElement || content === null ? content : (hostFor(content, this) ?? plain));
    this.#showsText = child === plain;
    return child;
  }

  /** @internal */
  protected override onContextChanged(): void {
    super.onContextChanged();
    if (this.elementHost && !this.contentTemplate && this.hasOutdatedChild) this.invalidateTemplate();
  }

  /** @internal */
  onContentChanged(): void {
    const { content } = this;
    // The old template's bindings are let go before they could see data of another kind.
    this.invalidateTemplate();
    const showsData =
      content instanceof UIElement || content instanceof Inline
        ? Boolean(this.contentTemplate ?? this.contentTemplateSelector)
        : true;
    if (showsData) this.dataContext = content;
    else if (this.readLocalValue(ContentPresenter.dataContextProperty) !== unsetValue)
      this.clearValue(ContentPresenter.dataContextProperty);
    this.#updateText();
  }

  #updateText(): void {
    const child = this.visualChildren.at(0);
    if (this.#showsText && this.appliedTemplate && (child instanceof TextBlock || child instanceof AccessText))
      child.text = applyFormat(this.contentStringFormat ?? "", this.content, this.language);
  }
}

/** Bindings of a presenter's content properties to those of a control, which all its like presenters share. */
function aliasesFor(controlType: Class, source: string): ValueTable {
  const bySource = aliasTables.get(controlType) ?? new Map<string, ValueTable>();
  let table = bySource.get(source);
  if (table) return table;
  table = tableOf(
    ["Template", "TemplateSelector", "StringFormat", ""].flatMap((suffix) => {
      const [from, to] = [
        typeOf(controlType).member(source + suffix),
        typeOf(ContentPresenter).member(`Content${suffix}`),
      ];
      if (!(from instanceof DependencyProperty) || !(to instanceof DependencyProperty)) return [];
      return [[to, new TemplateBindingExtension(from)]];
    }),
  );
  aliasTables.set(controlType, bySource.set(source, table));
  return table;
}

function tableOf(entries: readonly (readonly [DependencyProperty, unknown])[]): ValueTable {
  const table = new ValueTable("ParentTemplate");
  for (const [to, value] of entries) table.values.set(to, value);
  return table;
}
