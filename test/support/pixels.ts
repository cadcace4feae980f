// Pages as pixels, to compare one drawing with another.
import { runOnPdf } from './pdf.ts';

/** The top left of a page, inside `margin`, as `{width, height, rgb}`. */
export function pixelsOfPdf(bytes, dpi, width, height, page = 1, margin = 0) {
  const crop = [
    '-r',
    dpi,
    '-f',
    page,
    '-l',
    page,
    '-x',
    margin,
    '-y',
    margin,
    '-W',
    width,
    '-H',
    height,
  ];
  const ppm = runOnPdf(bytes, 'pdftoppm', [...crop.map(String), 'FILE'], 'buffer');
  return { width, height, rgb: ppm.subarray(-3 * width * height) };
}

/** What the browser shows for a picture of this size, on white. */
export async function pixelsInBrowser(page, url, width, height) {
  await page.setContent(
    `<body style="margin:0;image-rendering:pixelated"><img src="${url}" width="${width}" height="${height}">`,
  );
  const shot = await page.screenshot({ clip: { x: 0, y: 0, width, height } });
  const rgb = await page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return btoa(
      Array.from(data, (byte, at) => (at % 4 === 3 ? '' : String.fromCharCode(byte))).join(''),
    );
  }, shot.toString('base64'));
  return { width, height, rgb: Buffer.from(rgb, 'base64') };
}

/** The share of pixels whose colour the other picture has nowhere within one pixel, either way. */
export function difference(one, other, tolerance = 40) {
  const { width, height } = one;
  const isFound = (a, b, x, y) =>
    [0, 1, 2].every((channel) => {
      const around = [-1, 0, 1].flatMap((dy) =>
        [-1, 0, 1].map((dx) => b.rgb[3 * ((y + dy) * width + x + dx) + channel]),
      );
      const value = a.rgb[3 * (y * width + x) + channel];
      return value >= Math.min(...around) - tolerance && value <= Math.max(...around) + tolerance;
    });
  const isClose = (at) =>
    [at, at + 1, at + 2].every((index) => Math.abs(one.rgb[index] - other.rgb[index]) <= tolerance);
  let wrong = 0;
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      if (isClose(3 * (y * width + x))) continue;
      if (!isFound(one, other, x, y) || !isFound(other, one, x, y)) wrong++;
    }
  }
  return wrong / (width * height);
}

/** The left, top, right and bottom of what is dark, away from the edges by `margin`. */
export function inkBounds({ width, height, rgb }, margin = 0) {
  const bounds = [width, height, 0, 0];
  for (let y = margin; y < height - margin; y++) {
    for (let x = margin; x < width - margin; x++) {
      if (rgb[3 * (y * width + x) + 1] > 150) continue;
      bounds.splice(
        0,
        4,
        Math.min(bounds[0], x),
        Math.min(bounds[1], y),
        Math.max(bounds[2], x),
        Math.max(bounds[3], y),
      );
    }
  }
  return bounds;
}
