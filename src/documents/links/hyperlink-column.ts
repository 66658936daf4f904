import type { Markup } from "../../base/types.js";
import { BindingBase } from "../../binding/binding-base.js";
import { DataGridBoundColumn, forEditing, forShowing, styled } from "../../controls/data-grid/columns/bound-column.js";
import { REBUILDS_CELLS } from "../../controls/data-grid/columns/column.js";
import { DataGridTextColumn, placeCaret } from "../../controls/data-grid/columns/text-column.js";
import { TextBox } from "../../controls/text-entry/text-box.js";
import type { FrameworkElement } from "../../element/framework-element.js";
import type { RoutedEventArgs } from "../../element/routed-event.js";
import { TextCompositionEventArgs } from "../../input/keyboard.js";
import { property } from "../../property/dependency-property.js";
import type { Style } from "../../styling/style.js";
import { Run } from "../../text/inline.js";
import { TextBlock } from "../../text/text-block.js";
import { Hyperlink } from "./hyperlink.js";
import type { DataGridCell } from "../../controls/data-grid/parts/cell.js";

/** A DataGrid's column of links. Its binding gives the address, which is edited in a TextBox. */
export class DataGridHyperlinkColumn extends DataGridBoundColumn {
  static override readonly markup: Markup = { members: { ContentBinding: BindingBase } };
  static readonly targetNameProperty = property(DataGridHyperlinkColumn, "TargetName", String, REBUILDS_CELLS);
  declare targetName: string;

  #contentBinding: BindingBase | null = null;

  static get defaultElementStyle(): Style {
    return DataGridTextColumn.defaultElementStyle;
  }

  static get defaultEditingElementStyle(): Style {
    return DataGridTextColumn.defaultEditingElementStyle;
  }

  /** Gives a link's text. Without it, the address shows. */
  get contentBinding(): BindingBase | null {
    return this.#contentBinding;
  }

  set contentBinding(binding: BindingBase | null) {
    this.#contentBinding = binding;
    this.rebuildCells();
  }

  /** @internal */
  override startsEditOn(input: RoutedEventArgs): boolean {
    return input instanceof TextCompositionEventArgs;
  }

  protected generateElement(_cell: DataGridCell, _dataItem: unknown): FrameworkElement {
    const text = styled(new TextBlock(), this.elementStyle, DataGridHyperlinkColumn.defaultElementStyle);
    const [link, run, content] = [new Hyperlink(), new Run(), this.contentBinding ?? this.binding];
    link.targetName = this.targetName;
    if (this.binding) link.setValue(Hyperlink.navigateUriProperty, forShowing(this.binding));
    if (content) run.setValue(Run.textProperty, forShowing(content));
    link.inlines.add(run);
    text.inlines.add(link);
    return text;
  }

  protected generateEditingElement(_cell: DataGridCell, _dataItem: unknown): FrameworkElement {
    const box = styled(new TextBox(), this.editingElementStyle, DataGridHyperlinkColumn.defaultEditingElementStyle);
    if (this.binding) box.setValue(TextBox.textProperty, forEditing(this.binding, "Explicit"));
    return box;
  }

  protected override prepareCellForEdit(box: FrameworkElement, input: RoutedEventArgs | null): void {
    placeCaret(box, input);
  }
}
