// Side heads, and the definitions and descriptions that they name.
import type { Element } from 'hast';
import { plainText } from '../../../tree/plain-text.ts';
import { qualifiedName } from '../../../tree/resolve/names.ts';
import type { Change, Definition, Description, Node, SideHead } from '../../../tree/types.ts';
import {
  append,
  type Attributes,
  classes,
  type Content,
  element,
  joined,
  span,
  text,
} from '../hast.ts';
import { withJoints } from '../names.ts';
import { withWholeNames } from '../names.ts';
import { fragment, type Handler, type State } from '../state.ts';
import { blocks } from './flow.ts';

/** A word with more characters does not fit the margin. */
const LONG_WORD = 22;

/** The class of something that stands in the margin, if the margin can be reached from here. */
export function marginClass(
  state: State,
  use: 'names' | 'subtitles' | 'notes',
): string | undefined {
  if (state.around.confined) return undefined;
  state.margin.add(use);
  return 'in-margin';
}

function head(state: State, node: SideHead, content: Content): Element {
  const isLong = plainText(node)
    .split(' ')
    .some((word) => word.length > LONG_WORD);
  const inMargin = !node.above && marginClass(state, 'names');
  const className = classes('side-head', inMargin, inMargin && isLong && 'long');
  return element('div', { className }, withWholeNames(content));
}

export const sideHead: Handler<'sideHead'> = (state, node) =>
  head(state, node, state.all(node.children));

/** A note that has a longer word is set smaller in the margin. */
const LONG_IN_A_NOTE = 18;

export const marginNote: Handler<'marginNote'> = (state, node) => {
  state.blocksInLines++;
  const className = classes('margin-note', marginClass(state, 'notes'));
  const content = state.within({ confined: true }, () => blocks(state, node.children));
  const letters = plainText(node.children)
    .split(/[\s-]/)
    .reduce((most, word) => Math.max(most, word.length), 0);
  const style = letters > LONG_IN_A_NOTE ? `--letters:${letters}` : undefined;
  return element('div', { className, role: 'note', style }, style ? withJoints(content) : content);
};

/** What makes an element the place of a description, for links and for the search. */
export function describing(node: Description, kind = node.kind): Attributes {
  return { id: node.id, dataName: qualifiedName(node), dataKind: `about ${kind}` };
}

/** The link from a description to the code. The style sheet supplies its word. */
export function codeLink(state: State, { target, name }: Description): Content {
  if (target === undefined || state.around.inLink) return [];
  const ariaLabel = `Source of ${name}`;
  return [element('a', { className: 'to-code', href: state.href(target), ariaLabel })];
}

/** The link to a node's line in the repository, in a site that knows one. */
export function repositoryLink(state: State, { position }: Node, name: string): Content {
  const href = position && state.context.sourceUrl?.(position);
  const ariaLabel = `Repository line of ${name}`;
  return href ? [element('a', { className: 'to-repository', href, ariaLabel })] : [];
}

export const description: Handler<'description'> = (state, node) => {
  state.listName(node.id, node.name);
  if (node.children.length === 0) return element('span', describing(node));
  const className = classes('side-head', marginClass(state, 'names'));
  const name = withWholeNames(state.linkTo(node.id, () => state.all(node.children)));
  const content = [...name, ...codeLink(state, node), text(' ')];
  return element('span', { ...describing(node), className }, content);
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
  // Of stacked names, the innermost links to the repository for all.
  if (!node.children.some(({ type }) => type === 'definition'))
    append(links, repositoryLink(state, node, node.name));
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
  const rows = [
    element(
      'p',
      { dataOf: node.name.replace(/(?<=.{20}[^_]_)(?=[^_])/g, '\u200b') },
      joined(links, ' '),
    ),
  ];
  if (history.length > 0) rows.push(element('ul', { className: 'changes' }, history));
  return [element('div', { className: 'cross-references' }, rows)];
}

export const definition: Handler<'definition'> = (state, node) => {
  const { id, kind } = node;
  if (!node.describedAt?.length) state.listName(id, node.name, 'definition');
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
              named,
              state.link(id && fragment(id), () => state.all(named.children)),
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
