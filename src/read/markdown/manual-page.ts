import type * as Mdast from 'mdast';
import type { Block, Inline, Manpage } from '../../tree/types.ts';
import { gatherSections, sideSection } from '../../tree/side-sections.ts';
import { convertBlocks } from './blocks.ts';
import { convertInlines, text } from './inlines.ts';
import type { Metadata } from './metadata.ts';
import { prints, rankSections, titleHeading } from './outline.ts';
import { placed, type State } from './state.ts';
import { textOf } from './survey.ts';

type PageFields = Pick<Manpage, 'module' | 'section' | 'title' | 'version' | 'date'>;

const PAGE_NAME = /^([^\s()]+) ?\((\d\w{0,15}|[nl])\)/;
const RONN_HEADING = /^([^\s()]+) ?\((\d[a-zA-Z]\w{0,14}|\d|n)\)(?:\s+[-–—]{1,3}\s+(?=\S)|\s*$)/;

/** pandoc's title: `name(1) footer | header`, or a name with the other parts as fields. */
export function pandocFields(metadata: Metadata): PageFields | undefined {
  const { title = '', date } = metadata;
  const [matched = title, module = title, section = metadata.section] = PAGE_NAME.exec(title) ?? [];
  if (!module || !section || !/^(?:\d[a-zA-Z]\w*|\d|[nl])$/.test(section)) return undefined;
  const [footer = '', ...header] = title.slice(matched.length).split('|');
  return {
    module: module.replace(/\\(?=[\W_])/g, ''),
    section,
    title: metadata.header ?? header.join('|').trim(),
    version: metadata.footer ?? footer.trim(),
    ...(date && { date }),
  };
}

/** Whether this is ronn's `name(1) -- summary`. */
export function isRonnHeading(node: Mdast.RootContent | undefined): node is Mdast.Heading {
  return node?.type === 'heading' && node.depth === 1 && RONN_HEADING.test(textOf(node));
}

/** The nodes without their first characters. */
function dropCharacters(nodes: Mdast.PhrasingContent[], count: number): Mdast.PhrasingContent[] {
  let left = count;
  return nodes.flatMap((node): Mdast.PhrasingContent[] => {
    const [skip, value] = [left, textOf(node)];
    left = Math.max(0, left - value.length);
    if (skip === 0) return [node];
    return skip < value.length ? [{ type: 'text', value: value.slice(skip) }] : [];
  });
}

function pageBlocks(state: State, nodes: readonly Mdast.RootContent[]): Block[] {
  return gatherSections(convertBlocks(state, nodes), ({ division }) => division === 'section');
}

function paragraph(children: Inline[]): Block {
  return { type: 'paragraph', children };
}

/** ronn's page, whose NAME section is made from its title. */
function ronnPage(
  state: State,
  name: Pick<Manpage, 'module' | 'section'>,
  summaryNodes: Mdast.PhrasingContent[],
  nodes: Mdast.RootContent[],
  metadata: Metadata,
): Manpage {
  const summary = convertInlines(state, summaryNodes);
  const children = pageBlocks(state, nodes);
  if (summary.length > 0) {
    const bold: Inline = { type: 'strong', children: [text(name.module)] };
    children.unshift(sideSection([text('NAME')], [paragraph([bold, text(' — '), ...summary])]));
  }
  const { header = '', footer = '', date } = metadata;
  const fields = pandocFields(metadata) ?? {
    title: header,
    version: footer,
    ...(date && { date }),
  };
  return { type: 'manpage', ...fields, ...name, children };
}

function pagesByHeading(state: State, nodes: Mdast.RootContent[], metadata: Metadata): Manpage[] {
  state.ranks = rankSections(nodes.filter((node) => !isRonnHeading(node)));
  const starts = nodes.flatMap((node, i) => (isRonnHeading(node) ? [i] : []));
  return starts.map((start, i) => {
    const heading = nodes[start] as Mdast.Heading;
    const [prefix = '', module = '', section] = RONN_HEADING.exec(textOf(heading)) ?? [];
    const summary = dropCharacters(heading.children, prefix.length);
    const body = nodes.slice(start + 1, starts[i + 1]);
    return { ...ronnPage(state, { module, section }, summary, body, metadata), ...placed(heading) };
  });
}

/** Where a .ronn file's heading lacks the name or the section, its own name has them. */
function pageByFileName(state: State, nodes: Mdast.RootContent[], metadata: Metadata): Manpage {
  const stem = state.context.file.stem ?? '';
  const [, fileName = stem, section = '1'] = /^(.+)\.(\d\w*)$/.exec(stem) ?? [];
  const heading = titleHeading(nodes);
  const [prefix = '', module = fileName] = /^(\S+) --? /.exec(heading ? textOf(heading) : '') ?? [];
  const body = nodes.filter((node) => node !== heading);
  state.ranks = rankSections(body);
  const summary = dropCharacters(heading?.children ?? [], prefix.length);
  return ronnPage(state, { module, section }, summary, body, metadata);
}

/** One page for each of ronn's headings, or else one for the document. */
export function manualPages(
  state: State,
  nodes: Mdast.RootContent[],
  metadata: Metadata,
): Manpage[] {
  if (isRonnHeading(nodes.find(prints))) return pagesByHeading(state, nodes, metadata);
  const fields = pandocFields(metadata);
  if (!fields) return [pageByFileName(state, nodes, metadata)];
  state.ranks = rankSections(nodes);
  return [{ type: 'manpage', ...fields, children: pageBlocks(state, nodes) }];
}
