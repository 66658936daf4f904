// Bindings, formats, collection views and data providers.
export { BindingBase } from "../binding/binding-base.js";
export { Binding, getBindingExpression, MultiBinding, PriorityBinding } from "../binding/binding.js";
export type { BindingExpression } from "../binding/binding-expression.js";
export { BindingMode, DataTransferEventArgs, UpdateSourceTrigger } from "../binding/binding-options.js";
export type { Command } from "../base/command.js";
export { RelayCommand } from "../binding/command.js";
export {
  AlternationConverter,
  BooleanToVisibilityConverter,
  doNothing,
  type MultiValueConverter,
  type ValueConverter,
} from "../binding/converter.js";
export { reactive, type NotifyPropertyChanged } from "../binding/reactive.js";
export { RelativeSource, RelativeSourceMode } from "../binding/relative-source.js";
export { TemplateBindingExtension } from "../binding/template-binding.js";
export {
  DataErrorValidationRule,
  ExceptionValidationRule,
  Validation,
  ValidationError,
  ValidationErrorEventArgs,
  ValidationResult,
  ValidationRule,
  ValidationStep,
  type DataErrorSource,
} from "../binding/validation.js";

export { DateTime } from "../base/date-time.js";
export { DataSourceProvider } from "../binding/providers/data-source-provider.js";
export { JsonDataProvider } from "../binding/providers/json-data-provider.js";
export { ObjectDataProvider } from "../binding/providers/object-data-provider.js";
export { XmlDataNode } from "../binding/providers/xml-data-node.js";
export { XmlDataProvider } from "../binding/providers/xml-data-provider.js";
export { XmlNamespaceMapping, XmlNamespaceMappingCollection } from "../binding/xml-prefixes.js";
export { CollectionView } from "../binding/views/collection-view.js";
export { CollectionViewGroup } from "../binding/views/collection-view-group.js";
export { CollectionViewSource, type FilterEventArgs } from "../binding/views/collection-view-source.js";
export { CollectionContainer, CompositeCollection } from "../binding/views/composite-collection.js";
export {
  GroupDescription,
  ListSortDirection,
  PropertyGroupDescription,
  SortDescription,
  StringComparison,
} from "../binding/views/descriptions.js";
