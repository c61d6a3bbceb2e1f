// Shapes as pixels. They are drawn on a canvas directly, which a hidden tab does at full speed.
import { dashPattern, type Figure, hexOf, type Shape, sprites } from "../picture/draw/shapes.js";
import { BASELINE, FONT } from "../picture/draw/svg.js";
import type { Pose, Size } from "../picture/layout/geometry.js";
import { SHARE } from "../words/share.js";

const SIDES = { start: "left", end: "right" } as const;

function newCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(SHARE.noCanvas);
  return context;
}

/**
 * Against fingerprinting, a browser may give made-up pixels, so this reads back a known gray.
 * Others only nudge a few pixels, which nobody sees.
 */
function isCanvasReadable(): boolean {
  const context = newCanvas(8, 8);
  context.fillStyle = "rgb(128 128 128)";
  context.fillRect(0, 0, 8, 8);
  const { data } = context.getImageData(0, 0, 8, 8);
  return data.every((value, at) => at % 4 === 3 || Math.abs(value - 128) < 16);
}

function canvasFor({ width, height }: Size, scale = 1): CanvasRenderingContext2D {
  if (!isCanvasReadable()) throw new Error(SHARE.scrambledCanvas);
  const context = newCanvas(width * scale, height * scale);
  context.scale(scale, scale);
  return Object.assign(context, { lineCap: "round", lineJoin: "round" });
}

function paintShape(context: CanvasRenderingContext2D, shape: Shape): void {
  context.globalAlpha = shape.opacity ?? 1;
  if (shape.fill) context.fillStyle = hexOf(shape.fill);
  if (shape.kind === "text") {
    context.font = `${shape.bold ? 700 : 400} ${shape.size}px ${FONT}`;
    context.direction = shape.isRightToLeft ? "rtl" : "ltr";
    context.textAlign = shape.anchor ? SIDES[shape.anchor] : "center";
    context.save();
    context.translate(...shape.at);
    context.rotate(((shape.angle ?? 0) * Math.PI) / 180);
    context.fillText(shape.text, 0, shape.size * BASELINE);
    context.restore();
    return;
  }
  context.beginPath();
  if (shape.kind === "line") for (const [x, y] of shape.points) context.lineTo(x, y);
  else context.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius);
  if (shape.fill) context.fill();
  if (!shape.stroke) return;
  Object.assign(context, { strokeStyle: hexOf(shape.stroke), lineWidth: shape.weight });
  context.setLineDash(dashPattern(shape) ?? []);
  context.stroke();
}

export function paint(context: CanvasRenderingContext2D, pose: Pose, shapes: Shape[]): void {
  context.save();
  context.transform(pose.scale, 0, 0, pose.scale, pose.x, pose.y);
  for (const shape of shapes) paintShape(context, shape);
  context.restore();
}

export function rasterize(figure: Figure, scale: number): CanvasRenderingContext2D {
  const context = canvasFor(figure, scale);
  for (const sprite of sprites(figure)) paint(context, sprite, sprite.shapes);
  return context;
}

export async function png(figure: Figure): Promise<Blob> {
  const { canvas } = rasterize(figure, 2);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(SHARE.noPng);
  return blob;
}
