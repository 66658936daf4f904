import type { Markup } from "../../../base/types.js";
import { BindingBase } from "../../../binding/binding-base.js";
import { pathReader } from "../../../binding/views/item-keys.js";
import type { FrameworkElement } from "../../../element/framework-element.js";
import { ComponentResourceKey } from "../../../element/resources/component-resource-key.js";
import type { RoutedEventArgs } from "../../../element/routed-event.js";
import { KeyEventArgs, TextCompositionEventArgs } from "../../../input/keyboard.js";
import { property } from "../../../property/dependency-property.js";
import type { DependencyProperty } from "../../../property/dependency-property.js";
import { Style } from "../../../styling/style.js";
import { AutomationPeer } from "../../automation/automation-peer.js";
import { ComboBox } from "../../combo-box/combo-box.js";
import { forEditing, forShowing, styled, themeStyle } from "./bound-column.js";
import { DataGridColumn, REBUILDS_CELLS } from "./column.js";
import type { DataGridCell } from "../parts/cell.js";

/** A column whose values are chosen from a list. Give it one of its three bindings. */
export class DataGridComboBoxColumn extends DataGridColumn {
  static override readonly markup: Markup = {
    members: { SelectedItemBinding: BindingBase, SelectedValueBinding: BindingBase, TextBinding: BindingBase },
  };
  static readonly itemsSourceProperty = property(
    DataGridComboBoxColumn,
    "ItemsSource",
    ComboBox.itemsSourceProperty.type,
    REBUILDS_CELLS,
  ) as DependencyProperty as DependencyProperty<Iterable<unknown> | null>;
  static readonly displayMemberPathProperty = property(
    DataGridComboBoxColumn,
    "DisplayMemberPath",
    String,
    REBUILDS_CELLS,
  );
  static readonly selectedValuePathProperty = property(
    DataGridComboBoxColumn,
    "SelectedValuePath",
    String,
    REBUILDS_CELLS,
  );
  static readonly elementStyleProperty = property(DataGridComboBoxColumn, "ElementStyle", Style, REBUILDS_CELLS);
  static readonly editingElementStyleProperty = property(DataGridComboBoxColumn, "EditingElementStyle", Style);
  /** The key of the style that makes a ComboBox show only its text, as in a cell that is not being edited. */
  static readonly textBlockComboBoxStyleKey: ComponentResourceKey = ComponentResourceKey.for(
    DataGridComboBoxColumn,
    "Element",
  );
  /** The choices. A binding here sees the grid's DataContext. */
  declare itemsSource: Iterable<unknown> | null;
  declare displayMemberPath: string;
  declare selectedValuePath: string;
  /** For a ComboBox, as is `editingElementStyle`. */
  declare elementStyle: Style | null;
  declare editingElementStyle: Style | null;

  readonly #bindings = new Map<DependencyProperty, BindingBase>();

  static get defaultElementStyle(): Style {
    return themeStyle(DataGridComboBoxColumn.textBlockComboBoxStyleKey);
  }

  static get defaultEditingElementStyle(): Style {
    return themeStyle(ComponentResourceKey.for(DataGridComboBoxColumn, "EditingElement"));
  }

  get selectedItemBinding(): BindingBase | null {
    return this.#bindings.get(ComboBox.selectedItemProperty) ?? null;
  }

  set selectedItemBinding(binding: BindingBase | null) {
    this.#bind(ComboBox.selectedItemProperty, binding);
  }

  get selectedValueBinding(): BindingBase | null {
    return this.#bindings.get(ComboBox.selectedValueProperty) ?? null;
  }

  set selectedValueBinding(binding: BindingBase | null) {
    this.#bind(ComboBox.selectedValueProperty, binding);
  }

  get textBinding(): BindingBase | null {
    return this.#bindings.get(ComboBox.textProperty) ?? null;
  }

  set textBinding(binding: BindingBase | null) {
    this.#bind(ComboBox.textProperty, binding);
  }

  /** @internal */
  override get valueBinding(): BindingBase | null {
    return this.selectedItemBinding ?? this.selectedValueBinding ?? this.textBinding;
  }

  /** @internal A choice is copied and searched for as it is shown. */
  override shownValueReader(): (value: unknown) => unknown {
    const { itemsSource, displayMemberPath, selectedValuePath, selectedItemBinding, selectedValueBinding } = this;
    const [textOf, keyOf] = [pathReader(displayMemberPath ?? ""), pathReader(selectedValuePath ?? "")];
    if (selectedItemBinding) return textOf;
    if (!selectedValueBinding || !itemsSource) return (value) => value;
    const texts = new Map([...itemsSource].map((choice) => [keyOf(choice), textOf(choice)]));
    return (value) => texts.get(value) ?? value;
  }

  /** @internal */
  override startsEditOn(input: RoutedEventArgs): boolean {
    return input instanceof TextCompositionEventArgs || (input instanceof KeyEventArgs && opensList(input));
  }

  protected generateElement(_cell: DataGridCell, _dataItem: unknown): FrameworkElement {
    const box = new ShownChoice();
    box.defaultStyleKey = DataGridComboBoxColumn.textBlockComboBoxStyleKey;
    return this.#fill(styled(box, this.elementStyle, DataGridComboBoxColumn.defaultElementStyle), forShowing);
  }

  protected generateEditingElement(_cell: DataGridCell, _dataItem: unknown): FrameworkElement {
    const box = styled(new ComboBox(), this.editingElementStyle, DataGridComboBoxColumn.defaultEditingElementStyle);
    return this.#fill(box, (binding) =>
      forEditing(binding, binding === this.textBinding ? "Explicit" : "PropertyChanged"),
    );
  }

  protected override prepareCellForEdit(box: FrameworkElement, input: RoutedEventArgs | null): void {
    if (!(box instanceof ComboBox) || !input || input instanceof TextCompositionEventArgs) return;
    if (input instanceof KeyEventArgs || !box.isEditable) box.setCurrentValue(ComboBox.isDropDownOpenProperty, true);
  }

  #bind(target: DependencyProperty, binding: BindingBase | null): void {
    if (binding) this.#bindings.set(target, binding);
    else this.#bindings.delete(target);
    this.rebuildCells();
  }

  /** What the column leaves unset, a style may set, such as choices that differ from row to row. */
  #fill(box: ComboBox, adapt: (binding: BindingBase) => BindingBase): ComboBox {
    box.isSynchronizedWithCurrentItem = false;
    if (this.displayMemberPath) box.displayMemberPath = this.displayMemberPath;
    if (this.selectedValuePath) box.selectedValuePath = this.selectedValuePath;
    if (this.itemsSource) box.itemsSource = this.itemsSource;
    for (const [target, binding] of this.#bindings) box.setValue(target, adapt(binding));
    return box;
  }
}

/** To a screen reader, it is only the text of its cell. */
class ShownChoice extends ComboBox {
  /** @internal */
  static readonly isFrameworkPart = true;

  override onCreateAutomationPeer(): AutomationPeer {
    return new AutomationPeer(this, "Text");
  }
}

function opensList({ key, altKey, modifiers }: KeyEventArgs): boolean {
  return altKey ? key === "Down" || key === "Up" : !modifiers && (key === "F4" || key === "Space");
}
