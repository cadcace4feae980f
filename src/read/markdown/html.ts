// The HTML elements that only mark up a phrase. Any other stays as it was typed.
import type * as Mdast from 'mdast';
import type { Inline } from '../../tree/types.ts';
import { MAX_DEPTH } from './survey.ts';

/** An element whose two tags stand in the same run of text. */
export interface HtmlElement extends Mdast.Node {
  type: 'htmlElement';
  meaning: PhraseType | 'inlineCode' | 'link' | 'plain';
  /** The address of a link. */
  url: string;
  children: Phrase[];
}

export type Phrase = Mdast.PhrasingContent | HtmlElement;

type PhraseType = Extract<
  Inline['type'],
  'strong' | 'emphasis' | 'variable' | 'underline' | 'delete' | 'superscript' | 'subscript'
>;

const ELEMENTS: readonly (readonly [HtmlElement['meaning'], RegExp])[] = [
  ['inlineCode', /^(?:code|tt|kbd|samp)$/],
  ['strong', /^(?:b|strong)$/],
  ['emphasis', /^(?:i|em|cite|dfn)$/],
  ['variable', /^var$/],
  ['underline', /^(?:u|ins)$/],
  ['delete', /^(?:s|del|strike)$/],
  ['superscript', /^sup$/],
  ['subscript', /^sub$/],
  ['link', /^a$/],
  ['plain', /^(?:span|small|abbr)$/],
];
const TAG = /^<(\/?)([a-z]+)(?:\s[^>]*)?>$/i;
const ADDRESS = /\shref\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;

function element(name: string, tag: Mdast.Html, children: Phrase[]): HtmlElement | undefined {
  const meaning = ELEMENTS.find(([, names]) => names.test(name))?.[0];
  const url = ADDRESS.exec(tag.value)?.slice(1).join('').replaceAll('&amp;', '&') ?? '';
  if (!meaning || (meaning === 'link' && url === '')) return undefined;
  return { type: 'htmlElement', meaning, url, children, position: tag.position };
}

/** The nodes, with each pair of such tags and what is between them made one element. */
export function pairTags(nodes: readonly Phrase[]): Phrase[] {
  const paired: Phrase[] = [];
  const open: { name: string; at: number; tag: Mdast.Html }[] = [];
  for (const node of nodes) {
    const [, slash, written] = (node.type === 'html' && TAG.exec(node.value)) || [];
    const name = written?.toLowerCase();
    const depth = slash ? open.findLastIndex((each) => each.name === name) : -1;
    const [opening] = depth < 0 ? [] : open.splice(depth);
    const made = opening && element(opening.name, opening.tag, paired.slice(opening.at + 1));
    if (made) paired.length = opening.at;
    else if (node.type === 'html' && name && !slash && open.length < MAX_DEPTH)
      open.push({ name, at: paired.length, tag: node });
    paired.push(made ?? node);
  }
  return paired;
}
