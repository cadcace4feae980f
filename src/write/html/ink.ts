// A document's colours for type, which were chosen for white paper.
import type { Element, ElementContent } from 'hast';
import type { Color } from '../../tree/types.ts';

/** What WCAG asks of text, with room for the faint grey of a panel. */
const ENOUGH_CONTRAST = 5;
/** A paler colour is meant for another background, or would have to become another colour. */
const NEARLY_ENOUGH = 3;
const DARKENING = 0.97;

function contrastWithWhite(channels: readonly number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map((value) =>
    value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
}

/** The declarations for the class `inked`. A colour just too faint for a screen, as pure red is, is deepened. */
export function inkStyle(color: Color): string {
  let channels = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  const contrast = contrastWithWhite(channels);
  if (contrast < NEARLY_ENOUGH || contrast >= ENOUGH_CONTRAST) return `--ink:${color}`;
  while (contrastWithWhite(channels) < ENOUGH_CONTRAST)
    channels = channels.map((value) => Math.floor(value * DARKENING));
  return `--ink:#${Buffer.from(channels).toString('hex')}`;
}

/** A formula whose colours follow the scheme, as those of text do. */
export function withInks(node: Element): Element {
  const children = node.children.map((child): ElementContent =>
    child.type === 'element' ? withInks(child) : child,
  );
  const { mathcolor, className = [], style } = node.properties;
  if (!/^#[\da-f]{6}$/i.test(String(mathcolor))) return { ...node, children };
  const ink = {
    className: [className as string[], 'inked'].flat(),
    style: [style, inkStyle(String(mathcolor))].filter(Boolean).join(';'),
  };
  return { ...node, properties: { ...node.properties, ...ink }, children };
}
