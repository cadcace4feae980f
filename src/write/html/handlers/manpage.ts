import type { Element } from 'hast';
import { plainText } from '../../../tree/plain-text.ts';
import type { Inline, Manpage, Signature, SignaturePart } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import { unicodePattern } from '../../../unicode-pattern.ts';
import { classes, type Content, element, joined, span, text } from '../hast.ts';
import { jointed, withWholeNames } from '../names.ts';
import { fragment, type Handler, NAME_RANK, type State } from '../state.ts';
import { marginClass } from './definitions.ts';
import { blocks } from './flow.ts';
import { headingElement, permalink, sidebarLabel } from './headings.ts';
import { runningLines } from './running-lines.ts';

const NEEDS_SPACE = unicodePattern(String.raw`^[\p{L}=]`);

/** After a longer head, parameters that stood under the parenthesis would have no room. */
const LONGEST_ALIGNED_HEAD = 36;
const LONGEST_WHOLE_TITLE = 20;

export function pageName({ module, section }: Manpage): string {
  return section ? `${module}(${section})` : module;
}

/** A title is set large, so even a shortish name may not fit a phone. */
function pageTitle(name: string): Content {
  return name.length > LONGEST_WHOLE_TITLE ? jointed(name) : [text(name)];
}

/** A narrow page joins the lines of a head, whose words must stay apart. */
function spacedLines(nodes: readonly Inline[]): Inline[] {
  return nodes.flatMap((node, i): Inline | Inline[] => {
    if (node.type === 'styled' || node.type === 'strong' || node.type === 'emphasis')
      return { ...node, children: spacedLines(node.children) };
    const endsWord = node.type === 'break' && !plainText(nodes.slice(0, i)).endsWith('-');
    return endsWord ? [{ type: 'text', value: ' ' }, node] : node;
  });
}

/** The id of the first signature of each of the page's functions. */
function functionsOf(page: Manpage): Map<string, string> {
  const ids = new Map<string, string>();
  walk(page, (node) => {
    if (node.type === 'signature' && node.id && !ids.has(node.name)) ids.set(node.name, node.id);
    return node.type === 'manpage' || node.type === 'sideSection';
  });
  return ids;
}

export const manpage: Handler<'manpage'> = (state, node) => {
  const { id } = node;
  const level = Math.max(state.around.headingShift, state.chapterLevel) + 1;
  const name = pageName(node);
  const firstEntry = state.outline.length;
  if (id !== undefined) state.outline.push({ rank: level, id, label: [text(name)] });
  const title = name
    ? [headingElement(level, { className: 'page-name' }, [...pageTitle(name), ...permalink(id)])]
    : [];
  const { head, foot } = runningLines(state, node, name);
  const inside = { headingShift: level, functions: functionsOf(node) };
  const body = state.within(inside, () => blocks(state, node.children));
  for (const entry of state.outline.slice(firstEntry)) entry.page = node;
  return element('article', { className: 'manpage', id, dataName: name, dataKind: 'page' }, [
    element('header', { dataRunning: name }, [...title, ...head]),
    ...body,
    element('footer', {}, foot),
  ]);
};

export const sideSection: Handler<'sideSection'> = (state, node) => {
  const { id } = node;
  const [head, ...body] = node.children;
  if (head?.type !== 'sideHead' || plainText(head) === '') {
    return element('section', { id }, blocks(state, node.children));
  }
  const level = state.around.headingShift + 1;
  if (id !== undefined)
    state.outline.push({ rank: level, id, label: sidebarLabel(state, head.children) });
  const className = classes('subtitle', marginClass(state, 'subtitles'), head.above && 'above');
  const title = state.link(id && fragment(id), () =>
    withWholeNames(state.all(spacedLines(head.children))),
  );
  return element('section', { className: 'side-section', id }, [
    headingElement(level, { className }, title),
    ...state.within({ headingShift: level }, () => blocks(state, body)),
  ]);
};

export const signaturePart: Handler<'signaturePart'> = (state, node) => state.all(node.children);

function parameterList(state: State, parts: readonly SignaturePart[], tail: Content): Element {
  const parameters = parts.map((part, index) =>
    span('parameter', [
      ...state.all(part.children),
      ...(index < parts.length - 1 ? [text(',')] : [text(')'), ...tail]),
    ]),
  );
  return span('parameters', parts.length > 0 ? joined(parameters, ' ') : [text(')'), ...tail]);
}

function signatureElement(state: State, node: Signature): Element {
  const { id, name, kind } = node;
  if (id !== undefined && name)
    state.outline.push({ rank: NAME_RANK, id, label: [text(name)], isName: true });
  const partsOf = (role: SignaturePart['role']): SignaturePart[] =>
    node.children.filter((part) => part.role === role);
  const head = state.all(partsOf('head'));
  const ending = partsOf('tail');
  const first = ending[0]?.children[0];
  const isSpaced = first?.type === 'text' && /^\s/.test(first.value);
  const words = plainText(ending);
  const needsSpace = !isSpaced && NEEDS_SPACE(words).test(words);
  const tail = [...(needsSpace ? [text(' ')] : []), ...state.all(ending)];
  const isFunction = kind === 'function';
  const content = isFunction
    ? [
        span('head', [...head, span('opening', [text('(')])]),
        parameterList(state, partsOf('parameter'), tail),
      ]
    : [span('head', [...head, ...tail])];
  const headLength = plainText(partsOf('head')).length + 1;
  const aligns =
    isFunction && node.parameterIndent === undefined && headLength <= LONGEST_ALIGNED_HEAD;
  const properties = {
    className: classes('signature', aligns && 'aligned', node.compact && 'compact'),
    id,
    dataName: name,
    dataKind: kind,
    style: aligns ? `--head:${headLength}ch` : undefined,
  };
  return element('div', properties, [element('code', {}, content), ...permalink(id)]);
}

export const signature: Handler<'signature'> = (state, node) =>
  state.within({ functions: undefined }, () => signatureElement(state, node));
