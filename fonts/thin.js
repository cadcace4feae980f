// KaTeX's letters are Computer Modern made heavier for screens. Beside the text they look bold,
// so their outlines are moved back in.

/** Half of what KaTeX's stems have beyond those of Computer Modern, in thousandths of an em. */
const INSET = 7;
/** Keeps the point of a sharp corner from shooting off. */
const LEAST_MITRE = 0.5;

const pointAt = (contour, index) => contour.at(index % contour.length);

/** The direction from a point to the nearest different one, before it (-1) or after it (1). */
function heading(contour, index, step) {
  for (let distance = 1; distance < contour.length; distance++) {
    const other = pointAt(contour, index + step * distance);
    const [x, y] = [other.x - contour[index].x, other.y - contour[index].y];
    const length = Math.hypot(x, y) * step;
    if (length) return { x: x / length, y: y / length };
  }
  return { x: 0, y: 0 };
}

export function thin(contours) {
  const area = contours
    .flatMap((contour) =>
      contour.map(({ x, y }, index) => {
        const next = pointAt(contour, index + 1);
        return x * next.y - next.x * y;
      }),
    )
    .reduce((sum, part) => sum + part, 0);
  return contours.map((contour) =>
    contour.map((point, index) => {
      const [before, after] = [heading(contour, index, -1), heading(contour, index, 1)];
      const mitre = Math.max(LEAST_MITRE, 1 + before.x * after.x + before.y * after.y);
      const move = (Math.sign(area) * INSET) / mitre;
      return {
        x: point.x - (before.y + after.y) * move,
        y: point.y + (before.x + after.x) * move,
        onCurve: point.onCurve,
      };
    }),
  );
}
