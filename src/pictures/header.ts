import { INCH } from '../tree/layout.ts';
import type { Image, Points } from '../tree/types.ts';
import { rasterHeader, type RasterHeader } from './raster.ts';
import { CSS_PIXELS_PER_INCH, svgSize, svgSource } from './svg-source.ts';

export interface Picture {
  mediaType: NonNullable<Image['mediaType']>;
  width: Points;
  height: Points;
  /** 0 for a drawing. */
  pixels: number;
  /** The file, in a form that a browser takes. */
  bytes: Buffer;
}

/** The width and height as the picture is shown, in inches. */
export function rasterInches(header: RasterHeader, resolution: readonly number[]): number[] {
  const sides = [header.columns / resolution[0]!, header.rows / resolution[1]!];
  return header.orientation > 4 ? sides.reverse() : sides;
}

/** The type and natural size of a PNG, JPEG or SVG picture, told by its content. */
export function recognisePicture(bytes: Buffer, defaultDpi: number): Picture | undefined {
  const raster = rasterHeader(bytes);
  if (raster) {
    const pixels = raster.columns * raster.rows;
    const [width, height] = rasterInches(raster, raster.resolution ?? [defaultDpi, defaultDpi]);
    const size = { width: width! * INCH, height: height! * INCH };
    return pixels > 0 ? { mediaType: raster.mediaType, ...size, pixels, bytes } : undefined;
  }
  const source = svgSource(bytes);
  if (source === undefined) return undefined;
  const { width, height } = svgSize(source);
  const pixel = INCH / CSS_PIXELS_PER_INCH;
  const size = { width: width * pixel, height: height * pixel };
  return { mediaType: 'image/svg+xml', ...size, pixels: 0, bytes: Buffer.from(source) };
}
