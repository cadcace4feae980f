// Type styles, and the small things that stand in a line.
import { plainText } from '../../../tree/plain-text.ts';
import type { Box, Inline, InlineCode } from '../../../tree/types.ts';
import type { Element } from 'hast';
import type { Formula } from '../../../math/katex.ts';
import { mathMl } from '../../../math/mathml.ts';
import { afterItsMargin, classes, type Content, element, span, style, text } from '../hast.ts';
import { atSize, ems, frameLook, typeLook } from '../measures.ts';
import { withInks } from '../ink.ts';
import { jointed } from '../names.ts';
import type { Handler, State } from '../state.ts';
import { filledLines } from './fills.ts';

/** A formula with a longer source may be wider than a phone. */
const LONG_FORMULA = 40;
/** Code with no more characters fits any phone, and is kept on one line. */
const SHORT_CODE = 24;
const OPTION = /(?<![\w-])(--?[a-z][\w-]{0,21})/i;
const CALL = /\b(\w+)(?=\(\))/;
const LOGO_PARTS = /(La(?=TeX)|TeX|(?<=TeX ?2)[εe])/;

type Wrapper =
  'emphasis' | 'strong' | 'delete' | 'underline' | 'superscript' | 'subscript' | 'variable';

export function wrappedIn(tagName: string): Handler<Wrapper> {
  return (state, node) => element(tagName, {}, state.all(node.children));
}

/** Browsers break after any hyphen, which would tear `--help` apart. */
function withWholeOptions(value: string): Content {
  if (!value.includes('-')) return [text(value)];
  return value
    .split(OPTION)
    .map((part, i) => (i % 2 === 1 ? span('unbroken', [text(part)]) : text(part)));
}

/** In a manual page, `name()` links to that function. */
export const plain: Handler<'text'> = (state, { value }) => {
  const { functions } = state.around;
  // A long name, its parenthesis and a first parameter may not fit a phone together.
  if (functions && value === '(') return [text(value), element('wbr', {})];
  if (!functions?.size || !value.includes('(')) return withWholeOptions(value);
  return value
    .split(CALL)
    .flatMap((part, i) =>
      i % 2 === 1 ? state.linkTo(functions.get(part), () => [text(part)]) : withWholeOptions(part),
    );
};

export const styled: Handler<'styled'> = (state, node) => {
  const look = typeLook(state, node);
  const content = atSize(state, node.size, () => state.all(node.children));
  if (!look.className && !look.style && !node.language) return content;
  return element('span', { ...look, lang: node.language }, content);
};

/** Spaces that are drawn as `␣` and still copy as spaces. */
export function visibleSpaces(value: string): Content {
  return value
    .split(/( +)/)
    .filter(Boolean)
    .map((part) => (part[0] === ' ' ? span('spaces', [text(part)]) : text(part)));
}

function codeText({ value, showSpaces }: InlineCode): Content {
  if (showSpaces) return visibleSpaces(value);
  // The narrowest column, in an index, holds fewer characters than a phone.
  return value.length > SHORT_CODE && !value.includes(' ')
    ? [span('long-name', jointed(value))]
    : [text(value)];
}

export const inlineCode: Handler<'inlineCode'> = (state, node) =>
  state.linkTo(node.target, () => [
    element(
      'code',
      {
        className: classes(
          node.value.length <= SHORT_CODE && /[-?|/]/.test(node.value) && 'unbroken',
        ),
      },
      codeText(node),
    ),
  ]);

export const symbol: Handler<'symbol'> = (_, node) =>
  element('span', { className: 'symbol', dataShown: node.shown }, [
    element('span', {}, [text(node.value)]),
  ]);

function logoPart(part: string, index: number): Content {
  if (index % 2 === 0) return [text(part)];
  if (part === 'La') return [text('L'), span('logo-a', [text('a')])];
  if (part === 'TeX') return [text('T'), span('logo-e', [text('e')]), text('X')];
  return [span('logo-epsilon', [text(part)])];
}

export const logo: Handler<'logo'> = (_, node) =>
  span('logo', node.value.split(LOGO_PARTS).flatMap(logoPart));

export const lineBreak: Handler<'break'> = (state, node) => {
  const gap = (node.skip ?? 0) > 1 && `height:${ems(state, node.skip ?? 0, 0, 2)}`;
  return gap
    ? [element('br', {}), element('span', { className: 'gap', style: gap })]
    : element('br', {});
};

export const penalty: Handler<'penalty'> = (_, node) =>
  node.cost < 10000 ? element('wbr', {}) : [];

export const space: Handler<'space'> = (state, node) => {
  if (node.fill) return text(' ');
  const { size } = state.around;
  // A small step back tucks one letter under another. A large one would make words collide.
  if (node.width < -size * 0.05 && node.width > -size * 0.75)
    return element('span', { style: `margin-left:${ems(state, node.width)}` });
  if (node.width < size * 0.12) return [];
  if (node.width < size * 0.25) return text('\u202f');
  if (node.width < size * 0.45) return text(node.kept ? '\u00a0' : ' ');
  const width = `width:min(${ems(state, node.width)},30cqw)`;
  return element('span', { className: 'space', style: width }, [text(' ')]);
};

/** In ems. */
const LEAST_PROP = 2.5;

export const rule: Handler<'rule'> = (state, node) => {
  // A rule without ink may still prop a frame open. The strut of a line has nothing to do here.
  const isBlank = node.width <= 0 || node.height <= 0;
  if (isBlank && Math.max(node.width, node.height) < LEAST_PROP * state.around.size) return [];
  const full = node.width >= state.context.layout.textWidth * 0.95;
  return element('span', {
    className: isBlank ? 'box' : 'rule',
    style: style(
      `width:${full ? '100%' : ems(state, node.width)}`,
      `height:${ems(state, node.height)}`,
      node.raise && `vertical-align:${ems(state, node.raise, -2, 2)}`,
    ),
  });
};

function holdsOnlyText(nodes: readonly Inline[]): boolean {
  return nodes.every((node) => node.type === 'text' && !/[ -]/.test(node.value));
}

/** A sign that is printed over its neighbour. */
function isOverprint({ width, align, frame, children }: Box): boolean {
  const sign = width === 0 && !frame ? plainText(children) : '';
  return sign.length === 1 && (align === 'left' || !/[\p{L}\d]/u.test(sign));
}

/** Boxes of paragraphs with a rule between them, which has to run their full height. */
function isRuledRow({ children }: Box): boolean {
  const isRule = (node: Inline): boolean => node.type === 'rule' && node.runs === 'both';
  return children.some(isRule) && children.some(({ type }) => type === 'panel');
}

/** A box grows to hold its content, so that no word is ever drawn over another. */
/** In points. A narrower box may hold a part of a word. */
const NARROWEST_COLUMN = 20;

export const box: Handler<'box'> = (state, node) => {
  // A strut only sets the height of a line on paper.
  if (node.phantom && node.width === 0) return [];
  if (isOverprint(node)) {
    const raise = style(node.raise && `vertical-align:${ems(state, node.raise, -2, 2)}`);
    const className = `lap lap-${alignment(node.align ?? 'center')}`;
    return element('span', { className, style: raise }, [
      element('span', {}, state.all(node.children)),
    ]);
  }
  const sized = node.width !== undefined && node.width > 0;
  const isPlain = !sized && !node.frame && !node.raise && !node.phantom;
  if (isPlain && holdsOnlyText(node.children)) return state.all(node.children);
  const frame = frameLook(state, node.frame);
  const content = sized ? filledLines(state, node.children) : state.all(node.children);
  // Boxes side by side are columns, whose words must not run together when they are copied.
  if (sized && (node.width ?? 0) >= NARROWEST_COLUMN && content.length > 0) content.push(text(' '));
  const properties = {
    className: classes(
      'box',
      frame.className,
      node.phantom && 'phantom',
      isRuledRow(node) && 'ruled-row',
    ),
    style: style(
      frame.style,
      sized && `min-width:min(${ems(state, node.width ?? 0)},var(--room))`,
      sized && `text-align:${alignment(node.align ?? 'left')}`,
      node.raise && `vertical-align:${ems(state, node.raise, -2, content.length > 0 ? 2 : 30)}`,
    ),
  };
  // A lap hangs beside the text on paper, and needs a space to stand in it.
  const isLap = node.width === 0 && content.length > 0 && node.align === 'right';
  return [...afterItsMargin(element('span', properties, content)), ...(isLap ? [text(' ')] : [])];
};

export function alignment(align: string): string {
  return align === 'center' || align === 'right' ? align : 'left';
}

export function formula(state: State, node: Formula): Element {
  const embedded = state.within({ confined: true }, () =>
    node.embedded?.map((each) => state.all([each])),
  );
  const math = mathMl(node, state.context.file, embedded);
  return node.value.includes('color') ? withInks(math) : math;
}

export const inlineMath: Handler<'inlineMath'> = (state: State, node) => {
  const math = formula(state, node);
  return node.value.length > LONG_FORMULA ? span('long-formula scrolls', [math]) : math;
};
