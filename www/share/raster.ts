// A figure as pixels, by way of the same SVG that the stage shows.
import type { Figure } from "../picture/draw/shapes.js";
import { figureSvg, svgFile } from "../picture/draw/svg.js";
import { SHARE } from "../words/share.js";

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

export async function rasterize(figure: Figure, scale: number): Promise<CanvasRenderingContext2D> {
  if (!isCanvasReadable()) throw new Error(SHARE.scrambledCanvas);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgFile(figureSvg(figure)))}`;
  await image.decode().catch(() => Promise.reject(new Error(SHARE.blockedImage)));
  const context = newCanvas(figure.width * scale, figure.height * scale);
  context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
  return context;
}

export async function png(figure: Figure): Promise<Blob> {
  const { canvas } = await rasterize(figure, 2);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(SHARE.noPng);
  return blob;
}
