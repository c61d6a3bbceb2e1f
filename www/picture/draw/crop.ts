// Moves a figure on its surface, or cuts the surface down to what is drawn.
import type { Point } from "../layout/geometry.js";
import { type Figure, type Shape, shifted, sprites, textWidth } from "./shapes.js";

export function shiftedFigure(figure: Figure, by: Point): Figure {
  const shift = (all: Figure["loose"]) => all.map((sprite) => shifted(sprite, by));
  return {
    ...figure,
    backdrop: shift(figure.backdrop),
    loose: shift(figure.loose),
    bins: figure.bins.map((bin) => ({ ...bin, squares: shift(bin.squares) })),
  };
}

function outermostPoints(shape: Shape): Point[] {
  if (shape.kind === "line") return shape.points;
  if (shape.kind === "box") {
    return [
      [shape.x, shape.y],
      [shape.x + shape.width, shape.y + shape.height],
    ];
  }
  const [x, y] = shape.at;
  const width = textWidth(shape.text, shape.size);
  if (shape.angle) {
    const [across, down] = [Math.cos, Math.sin].map(
      (side) => (Math.abs(side(((shape.angle ?? 0) * Math.PI) / 180)) * width + shape.size) / 2,
    ) as Point;
    return [
      [x - across, y - down],
      [x + across, y + down],
    ];
  }
  const left = x - width * (shape.anchor ? Number(shape.anchor === "end") : 0.5);
  return [
    [left, y - shape.size / 2],
    [left + width, y + shape.size / 2],
  ];
}

/** @param margin in px, on every side */
export function cropped(figure: Figure, margin: number): Figure {
  const points = sprites(figure).flatMap(({ x, y, scale, shapes }) =>
    shapes.flatMap(outermostPoints).map(([dx, dy]): Point => [x + dx * scale, y + dy * scale]),
  );
  if (points.length === 0) return figure;
  function extent(axis: 0 | 1): [start: number, length: number] {
    const values = points.map((point) => point[axis]);
    const start = Math.min(...values) - margin;
    return [start, Math.ceil(Math.max(...values) + margin - start)];
  }
  const [[left, width], [top, height]] = [extent(0), extent(1)];
  return { ...shiftedFigure(figure, [-left, -top]), width, height };
}
