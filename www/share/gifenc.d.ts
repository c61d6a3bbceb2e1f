// The part of gifenc that we use. The package ships no types.
declare module "gifenc" {
  type Palette = number[][];

  interface Frame {
    palette?: Palette | undefined;
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }

  export function GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, frame: Frame): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
  export function quantize(rgba: Uint8ClampedArray, mostColors: number): Palette;
  export function nearestColorIndex(palette: Palette, color: number[]): number;
}
