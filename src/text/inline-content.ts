import type { UIElement } from "../element/ui-element.js";
import type { TextDecoration } from "../media/text/text-decoration.js";
import type { TextEffect } from "../media/text/text-effect.js";
import type { SpanPaint } from "../media/text/text-painter.js";
import { OBJECT_CHARACTER } from "../media/text/text-span.js";
import type { InlineBox, TextSpan } from "../media/text/text-span.js";
import type { FreezableCollection } from "../property/freezable-collection.js";
import type { DependencyObject } from "../property/dependency-object.js";
import type { DependencyProperty } from "../property/dependency-property.js";
import { Inline, InlineUIContainer } from "./inline.js";
import { Span } from "./span.js";
import { TextElement } from "./text-element.js";
import { TextOptions } from "./text-options.js";
import { textStyleOf } from "./text-style.js";

/** An inline with no inlines inside it. Each is one span of its paragraph. */
export interface Leaf {
  readonly inline: Inline;
  /** The element that it holds. */
  readonly child: UIElement | null;
  /** What text effects add to an index in the text: they count the tags before the inline too. */
  readonly positionOffset: number;
}

/** The leaves of a tree of inlines, in reading order. */
export function leavesOf(inlines: readonly Inline[]): Leaf[] {
  const leaves: Leaf[] = [];
  let tags = 0;
  const visit = (inline: Inline): void => {
    tags++;
    if (inline instanceof Span) inline.inlines.items.forEach(visit);
    else
      leaves.push({ inline, child: inline instanceof InlineUIContainer ? inline.child : null, positionOffset: tags });
    tags++;
  };
  inlines.forEach(visit);
  return leaves;
}

/** What layout needs of a leaf. `box` is the room that its element takes. */
export function spanOf({ inline }: Leaf, box: InlineBox | undefined): TextSpan {
  const text = box ? OBJECT_CHARACTER : inline instanceof InlineUIContainer ? "" : inline.plainText;
  const baselineAlignment = nearest(inline, (each) =>
    each.getValueSource(Inline.baselineAlignmentProperty).baseValueSource === "Default" ? null : each.baselineAlignment,
  );
  return { text, style: textStyleOf(inline), baselineAlignment, direction: inline.flowDirection, box };
}

/** How a leaf is painted, in a block whose own text is painted as `outer` says. */
export function paintOf({ inline, positionOffset }: Leaf, outer: SpanPaint): SpanPaint {
  const decorations = nearest<readonly TextDecoration[]>(inline, (each) =>
    itemsOf(each, Inline.textDecorationsProperty),
  );
  const effects = nearest<readonly TextEffect[]>(inline, (each) => itemsOf(each, TextElement.textEffectsProperty));
  return {
    foreground: inline.foreground,
    background: nearest(inline, (each) => each.background),
    decorations: [...(outer.decorations ?? []), ...(decorations ?? [])],
    effects: effects ?? outer.effects,
    positionOffset,
    owner: inline,
    isAliased: TextOptions.getTextRenderingMode(inline) === "Aliased",
  };
}

/**
 * The items of a collection property that is set or filled. Reading it outright would make every owner an empty one.
 */
export function itemsOf<T>(
  owner: DependencyObject,
  property: DependencyProperty<FreezableCollection<T> | null>,
): readonly T[] | undefined {
  if (owner.peekValue(property) === undefined) return undefined;
  const items = owner.getValue(property)?.items ?? [];
  return items.length || owner.getValueSource(property).baseValueSource !== "Default" ? items : undefined;
}

/** The first answer from an inline, or from the spans around it. */
function nearest<T>(inline: Inline, read: (inline: Inline) => T | null | undefined): T | undefined {
  return read(inline) ?? (inline.parent instanceof Inline ? nearest(inline.parent, read) : undefined);
}
