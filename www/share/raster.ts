// A figure as pixels, by way of the same SVG that the stage shows.
import type { Figure } from "../picture/draw/shapes.js";
import { figureSvg, svgFile } from "../picture/draw/svg.js";
import { SHARE } from "../words/share.js";

export async function rasterize(figure: Figure, scale: number): Promise<CanvasRenderingContext2D> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgFile(figureSvg(figure)))}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [figure.width * scale, figure.height * scale];
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(SHARE.noCanvas);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

export async function png(figure: Figure): Promise<Blob> {
  const { canvas } = await rasterize(figure, 2);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(SHARE.noPng);
  return blob;
}
