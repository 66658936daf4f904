import { CornerRadius } from "../base/corner-radius.js";
import { roundToPixels } from "../base/numbers.js";
import { Vector } from "../base/point.js";
import { Rect } from "../base/rect.js";
import { Size } from "../base/size.js";
import { Thickness } from "../base/thickness.js";
import { Brush, SolidColorBrush } from "../media/brushes/brush.js";
import type { DrawingContext } from "../media/drawing-context.js";
import { frameGeometry, roundedRectGeometry } from "../media/geometry/rounded-frame.js";
import { property } from "../property/dependency-property.js";
import { nonNegative, nonNegativeThickness } from "../property/validators.js";
import { Decorator } from "./decorator.js";
import { Panel } from "./panel.js";

/** Draws a background and an outline around one child. */
export class Border extends Decorator {
  static readonly backgroundProperty = Panel.backgroundProperty.addOwner(Border);
  static readonly borderBrushProperty = property(Border, "BorderBrush", Brush, { affects: "render" });
  static readonly borderThicknessProperty = property(Border, "BorderThickness", Thickness, {
    affects: ["measure", "render"],
    validate: nonNegativeThickness,
  });
  static readonly paddingProperty = property(Border, "Padding", Thickness, {
    affects: "measure",
    validate: nonNegativeThickness,
  });
  static readonly cornerRadiusProperty = property(Border, "CornerRadius", CornerRadius, {
    affects: "render",
    validate: ({ topLeft, topRight, bottomRight, bottomLeft }) =>
      nonNegative(Math.min(topLeft, topRight, bottomRight, bottomLeft)),
  });
  declare background: Brush | null;
  declare borderBrush: Brush | null;
  declare borderThickness: Thickness;
  declare padding: Thickness;
  /** The radii along the middle of the outline. */
  declare cornerRadius: CornerRadius;

  static {
    Border.useLayoutRoundingProperty.overrideMetadata(Border, { affects: "render" });
  }

  protected override measureOverride(available: Size): Size {
    const inset = outlineOf(this).plus(this.padding);
    const { child } = this;
    child?.measure(available.deflate(inset));
    return (child?.desiredSize ?? Size.zero).inflate(inset);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.child?.arrange(Rect.fromSize(finalSize).deflate(outlineOf(this).plus(this.padding)));
    return finalSize;
  }

  protected override onRender(drawingContext: DrawingContext): void {
    const { background, borderBrush, cornerRadius } = this;
    if (!background && !borderBrush) return;
    const outline = outlineOf(this);
    const outer = Rect.fromSize(this.renderSize);
    const inner = outer.deflate(outline);
    const innerRadii = cornerRadii(cornerRadius, outline, -1);
    // Drawn apart, an outline and a fill of one colour would leave a seam along their curves.
    if (background === borderBrush && background instanceof SolidColorBrush && !cornerRadius.equals(CornerRadius.zero))
      return drawingContext.drawGeometry(
        background,
        null,
        roundedRectGeometry(outer, cornerRadii(cornerRadius, outline, 1)),
      );
    if (borderBrush && outer.hasArea && !outline.equals(Thickness.zero)) {
      drawingContext.drawGeometry(
        borderBrush,
        null,
        frameGeometry(outer, cornerRadii(cornerRadius, outline, 1), inner, innerRadii),
      );
    }
    if (!background || !inner.hasArea) return;
    const [first] = innerRadii;
    if (innerRadii.every((radius) => radius.equals(first)))
      drawingContext.drawRoundedRectangle(background, null, inner, first.x, first.y);
    else drawingContext.drawGeometry(background, null, roundedRectGeometry(inner, innerRadii));
  }
}

function outlineOf(border: Border): Thickness {
  const sides = border.borderThickness;
  const scale = sides === Thickness.zero ? 0 : border.roundingScale;
  if (!scale) return sides;
  const round = (side: number): number => roundToPixels(side, scale);
  return new Thickness(round(sides.left), round(sides.top), round(sides.right), round(sides.bottom));
}

/** The radii of the outline's outer edge (`side` 1) or inner edge (-1). A square corner is square on both. */
function cornerRadii(radii: CornerRadius, outline: Thickness, side: 1 | -1): [Vector, Vector, Vector, Vector] {
  const corner = (radius: number, across: number, down: number): Vector =>
    radius
      ? new Vector(Math.max(0, radius + (side * across) / 2), Math.max(0, radius + (side * down) / 2))
      : Vector.zero;
  return [
    corner(radii.topLeft, outline.left, outline.top),
    corner(radii.topRight, outline.right, outline.top),
    corner(radii.bottomRight, outline.right, outline.bottom),
    corner(radii.bottomLeft, outline.left, outline.bottom),
  ];
}
