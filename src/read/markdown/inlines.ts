import type * as Mdast from 'mdast';
import { report } from '../../messages/report.ts';
import type { Image, Inline, Link } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { withoutWideLineEnds } from '../../tree/wide-characters.ts';
import { findManReferences } from '../man-references.ts';
import { loadPicture, shrinkToFit } from '../pictures.ts';
import { type HtmlElement, pairTags, type Phrase } from './html.ts';
import { placed, sourceOf, type State } from './state.ts';
import { decodeUrl, fragmentKey, labelKey } from './targets.ts';

/** Markdown's pictures are made for screens. */
const SCREEN_DPI = 96;
/** The share of the page's height that a picture may take. */
const PICTURE_HEIGHT = 0.85;

export function text(value: string): Inline {
  return { type: 'text', value };
}

function withoutComments(state: State, node: Mdast.Html): string {
  const { value } = node;
  let kept = '';
  let done = 0;
  for (let start = value.indexOf('<!--'); start >= 0; start = value.indexOf('<!--', done)) {
    const end = value.indexOf('-->', start + 2);
    if (end < 0) {
      const fields = { construct: 'comment', closer: '-->' };
      report(state.context.file, 'markdown-unclosed', fields, placed(node).position);
      break;
    }
    kept += value.slice(done, start);
    done = end + 3;
  }
  return kept + value.slice(done);
}

function convertHtml(state: State, node: Mdast.Html): Inline[] {
  if (/^<br\s*\/?>$/i.test(node.value)) return [{ type: 'break', ...placed(node) }];
  const name = /^<([\p{L}\p{N}*-][^<>=/:"'\n]*)>$/u.exec(node.value)?.[1];
  if (name && state.dialect === 'ronn' && !state.closedTags.has(name.toLowerCase())) {
    return [{ type: 'variable', children: [text(name)], ...placed(node) }];
  }
  return [text(withoutComments(state, node))];
}

function headingUrl({ fragments }: State, name: string): string | undefined {
  const id = fragments.get(`#${name}`) ?? fragments.get(fragmentKey(name));
  return id === undefined ? undefined : `#${id}`;
}

function link(
  state: State,
  node: Mdast.Link | Mdast.LinkReference | HtmlElement,
  { url, title }: Pick<Link, 'url' | 'title'>,
): Inline {
  const heading = url.startsWith('#') ? headingUrl(state, decodeUrl(url.slice(1))) : undefined;
  const children = convertRun(state, node.children);
  // A link to another page's source serves a repository's viewer; here the page itself is meant.
  const [page, more] = /^[^:]*\.(?:md|ronn)$/.test(url) ? findManReferences(children) : [];
  if (page?.type === 'manReference' && !more) return page;
  return { type: 'link', url: heading ?? url, ...(title && { title }), children, ...placed(node) };
}

function convertReference(state: State, node: Mdast.LinkReference): Inline[] {
  const definition = state.definitions.get(labelKey(node.identifier));
  if (definition) return [link(state, node, definition)];
  const url = headingUrl(state, node.identifier);
  if (url === undefined) {
    const label = node.referenceType === 'full' ? node.label : '';
    const closer = node.referenceType === 'shortcut' ? ']' : `][${label}]`;
    return [text('['), ...convertRun(state, node.children), text(closer)];
  }
  const toHeading = link(state, node, { url });
  // In `tool [OPTIONS]` the brackets mean something, even if a heading has that name.
  const isOperand =
    node.referenceType === 'shortcut' && /^(?:[a-z-]+|[A-Z-]+)$/.test(node.label ?? '');
  return isOperand ? [text('['), toHeading, text(']')] : [toHeading];
}

function picture(
  state: State,
  node: Mdast.Image | Mdast.ImageReference,
  { url, title }: Pick<Image, 'url' | 'title'>,
): Image {
  const { position } = placed(node);
  const options = { place: position?.start, dpi: SCREEN_DPI };
  const image = loadPicture(decodeUrl(url), state.context, options);
  const { textWidth, textHeight } = state.layout;
  const fitted = shrinkToFit(image, textWidth, textHeight * PICTURE_HEIGHT);
  return { ...fitted, alt: node.alt, ...(title && { title }), position };
}

function convertElement(state: State, node: HtmlElement): Inline[] {
  const { meaning: type } = node;
  if (type === 'link') return [link(state, node, node)];
  const children = convertRun(state, node.children);
  if (type === 'plain') return children;
  if (type !== 'inlineCode') return [{ type, children, ...placed(node) }];
  return children.map((child) =>
    child.type === 'text'
      ? { ...child, type }
      : { type: 'styled', family: 'mono', children: [child] },
  );
}

/** To Markdown `<host:port>` is an address. In a manual page it stands for a value. */
function convertLink(state: State, node: Mdast.Link): Inline {
  const typed = sourceOf(state, node);
  const isValue = /^<(?!mailto:|tel:|urn:|news:|man:|doi:)[\w+.-]+:(?!\/)[^<>]*>$/i.test(typed);
  if (!isValue) return link(state, node, node);
  if (state.dialect !== 'ronn') return text(typed);
  return { type: 'variable', children: [text(typed.slice(1, -1))], ...placed(node) };
}

function convertInline(state: State, node: Phrase): Inline[] {
  switch (node.type) {
    case 'htmlElement':
      return convertElement(state, node);
    case 'text':
      return [{ type: 'text', value: withoutWideLineEnds(node.value), ...placed(node) }];
    case 'inlineCode':
      return [{ type: 'inlineCode', value: node.value.replaceAll('\n', ' '), ...placed(node) }];
    case 'inlineMath':
      return [{ type: 'inlineMath', value: node.value, ...placed(node) }];
    case 'emphasis':
    case 'strong':
    case 'delete':
      return [{ type: node.type, children: convertRun(state, node.children), ...placed(node) }];
    case 'break':
      return [{ type: 'break', ...placed(node) }];
    case 'html':
      return convertHtml(state, node);
    case 'link':
      return [convertLink(state, node)];
    case 'linkReference':
      return convertReference(state, node);
    case 'image':
      return [picture(state, node, node)];
    case 'imageReference': {
      const definition = state.definitions.get(labelKey(node.identifier));
      return [definition ? picture(state, node, definition) : text(sourceOf(state, node))];
    }
    case 'footnoteReference': {
      const { identifier } = node;
      const label = state.footnoteMarks.get(identifier) ?? String(state.footnoteMarks.size + 1);
      state.footnoteMarks.set(identifier, label);
      return [{ type: 'footnoteReference', identifier, label, ...placed(node) }];
    }
  }
}

/** Joins neighbouring texts, and leaves single spaces, with none beside a line break. */
function convertRun(state: State, nodes: readonly Phrase[]): Inline[] {
  const run: Inline[] = [];
  for (const node of pairTags(nodes).flatMap((child) => convertInline(state, child))) {
    const last = run.at(-1);
    if (node.type === 'text' && last?.type === 'text') {
      last.value += node.value;
      if (last.position && node.position) last.position.end = node.position.end;
    } else run.push(node);
  }
  return run.filter((node, i) => {
    if (node.type !== 'text') return true;
    node.value = node.value.replace(/[ \t\n]+/g, ' ');
    if (run[i - 1]?.type === 'break') node.value = node.value.replace(/^ /, '');
    if (run[i + 1]?.type === 'break') node.value = node.value.replace(/ $/, '');
    return node.value !== '';
  });
}

/** The content of a paragraph, a heading, a term or a cell. */
export function convertInlines(state: State, nodes: readonly Mdast.PhrasingContent[]): Inline[] {
  const run = convertRun(state, nodes);
  const [first, last] = [run[0], run.at(-1)];
  if (first?.type === 'text') first.value = first.value.replace(/^ /, '');
  if (last?.type === 'text') last.value = last.value.replace(/ $/, '');
  if (last?.type === 'break') run.pop();
  const inlines = findManReferences(run.filter((node) => node.type !== 'text' || node.value));
  for (const inline of inlines) {
    walk(inline, (node) => {
      if (node.type !== 'manReference') return;
      const url = state.definitions.get(labelKey(`${node.name}(${node.section})`))?.url;
      if (url) node.url = url;
    });
  }
  return inlines;
}
