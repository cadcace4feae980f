import { plainText } from '../../../tree/plain-text.ts';
import type { Change, Position } from '../../../tree/types.ts';
import { checkScheme } from '../../../tree/addresses.ts';
import { element, text } from '../hast.ts';
import { namesSectionByNumber } from '../page-references.ts';
import type { Handler, OpenDefinition, State } from '../state.ts';

const SCHEMES = 'http https ftp ftps sftp mailto tel news nntp irc ircs git ssh doi urn file'.split(
  ' ',
);

function address(state: State, url: string, position: Position | undefined): string | undefined {
  if (url.startsWith('#')) return state.href(url.slice(1));
  return checkScheme(url, SCHEMES, state.context.file, position) ? url : undefined;
}

export const link: Handler<'link'> = (state, node) =>
  state.link(address(state, node.url, node.position), () => state.all(node.children), node.title);

export const reference: Handler<'reference'> = (state, node) =>
  state.linkTo(node.target, () => {
    const content = state.all(node.children);
    // A section's number stands for the page, and must not be taken for a page's.
    const isSection = node.form === 'page' && namesSectionByNumber(node);
    return content.length > 0 && !isSection ? content : [text('§'), ...content];
  });

export const manReference: Handler<'manReference'> = (state, node) =>
  state.link(node.url && address(state, node.url, node.position), () => state.all(node.children));

/** Of definitions that are stacked, the one that a change names, or else the innermost. */
function ownerOf(
  { subject }: Change,
  innermost: OpenDefinition | undefined,
): OpenDefinition | undefined {
  const words = plainText(subject?.shown ?? []).split(' ');
  for (let open = innermost; open; open = open.outer) {
    const { name } = open;
    if (words.some((word) => word === name || word.endsWith(`::${name}`))) return open;
  }
  return innermost;
}

/** A mark prints nothing, but links may end at it. */
export const mark: Handler<'anchor' | 'contentsMark' | 'indexMark' | 'change'> = (state, node) => {
  if (node.type === 'change') ownerOf(node, state.around.definition)?.changes.push(node);
  return node.id === undefined ? [] : element('span', { id: node.id });
};
