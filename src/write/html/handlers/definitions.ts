// Side heads, and the definitions and descriptions that they name.
import type { Element, ElementContent } from 'hast';
import { qualifiedName } from '../../../tree/resolve/names.ts';
import type { Change, Definition } from '../../../tree/types.ts';
import { classes, type Content, element, joined, span, text } from '../hast.ts';
import { fragment, type Handler, NAME_RANK, type State } from '../state.ts';
import { blocks } from './flow.ts';

/** A name with more characters does not fit the margin on one line. */
const LONG_NAME = 22;
const NAME_JOINTS = /(?<=[^\W_][_@.]|::)(?=[^\W_])|(?<=[a-z])(?=[A-Z])/;

/** Lets long names break between their words. */
function breakable(content: Content): Content {
  return content.flatMap((node): ElementContent | Content => {
    if (node.type === 'element' && node.tagName !== 'math')
      return { ...node, children: breakable(node.children) };
    if (node.type !== 'text' || node.value.length <= LONG_NAME) return node;
    return node.value.split(NAME_JOINTS).flatMap((part) => [text(part), element('wbr', {})]);
  });
}

/** The class of something that stands in the margin, if the margin can be reached from here. */
export function marginClass(
  state: State,
  use: 'names' | 'subtitles' | 'notes',
): string | undefined {
  if (state.around.confined) return undefined;
  state.margin.add(use);
  return 'in-margin';
}

function head(state: State, content: Content, above: boolean | undefined): Element {
  const className = classes('side-head', !above && marginClass(state, 'names'));
  return element('div', { className }, breakable(content));
}

export const sideHead: Handler<'sideHead'> = (state, node) =>
  head(state, state.all(node.children), node.above);

export const marginNote: Handler<'marginNote'> = (state, node) => {
  state.blocksInLines++;
  const className = classes('margin-note', marginClass(state, 'notes'));
  const content = state.within({ confined: true }, () => blocks(state, node.children));
  return element('div', { className, role: 'note' }, content);
};

export const description: Handler<'description'> = (state, node) => {
  const named = { id: node.id, dataName: qualifiedName(node), dataKind: `about ${node.kind}` };
  if (node.children.length === 0) return element('span', named);
  const className = classes('side-head', marginClass(state, 'names'));
  const content = breakable(state.linkTo(node.target ?? node.id, () => state.all(node.children)));
  return element('span', { ...named, className }, [...content, text(' ')]);
};

/** The style sheet supplies each row's caption, so that it is neither copied nor searched. */
function crossReferences(state: State, node: Definition, changes: readonly Change[]): Content {
  const to = (id: string, label: string): Element =>
    element('a', { href: state.href(id) }, [text(label)]);
  const { describedAt = [], usedAt = [] } = node;
  const links = describedAt.map((id) =>
    element('a', {
      className: 'described',
      href: state.href(id),
      ariaLabel: `Description of ${node.name}`,
    }),
  );
  if (usedAt.length > 0) {
    links.push(
      span(
        usedAt.every(({ label }) => /^[a-z]?\d+$/i.test(label)) ? 'used' : 'used-in',
        joined(
          usedAt.map(({ target, label }) => to(target, label)),
          ', ',
        ),
      ),
    );
  }
  const history = changes.map((change) =>
    element('li', {}, [
      element('span', { className: 'version', title: change.date }, [text(change.version)]),
      text(' '),
      ...state.within({ confined: true }, () => state.all(change.text)),
    ]),
  );
  if (links.length === 0 && history.length === 0) return [];
  const rows = [element('p', { dataOf: node.name }, joined(links, ' '))];
  if (history.length > 0) rows.push(element('ul', { className: 'changes' }, history));
  return [element('div', { className: 'cross-references' }, rows)];
}

export const definition: Handler<'definition'> = (state, node) => {
  const { id, kind } = node;
  if (id !== undefined)
    state.outline.push({ rank: NAME_RANK, id, label: [text(node.name)], isName: true });
  const [first] = node.children;
  const named = first?.type === 'sideHead' ? first : undefined;
  const changes: Change[] = [];
  const content = state.within(
    { definition: { name: node.name, changes, outer: state.around.definition } },
    () => [
      ...(named
        ? [
            head(
              state,
              state.link(id && fragment(id), () => state.all(named.children)),
              named.above,
            ),
          ]
        : []),
      ...blocks(state, node.children.slice(named ? 1 : 0)),
    ],
  );
  return element(
    'div',
    { className: 'definition', id, dataName: qualifiedName(node), dataKind: kind },
    [...content, ...crossReferences(state, node, changes)],
  );
};
