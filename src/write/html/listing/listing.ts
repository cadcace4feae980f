import type { Element } from 'hast';
import { advance } from '../../../progress.ts';
import { columnAfter, DEFAULT_TAB_SIZE } from '../../../code/columns.ts';
import { type JoinedLine, joinTclLines } from '../../../code/tcl/breaks.ts';
import type { CodeLine, Inline, Listing } from '../../../tree/types.ts';
import { marginClass } from '../handlers/definitions.ts';
import { append, type Attributes, classes, type Content, element, style, text } from '../hast.ts';
import { backgroundLook, checkedColor, clamp, typeLook } from '../measures.ts';
import { serialisedAtOnce } from '../serialise.ts';
import { fragment, type Handler, NAME_RANK, type State } from '../state.ts';
import { alignedRow } from './proportional.ts';
import { breaksLegally, joints, reflowingRow } from './tcl.ts';
import { guardInsert, TokenWriter } from './tokens.ts';

/** A row with no more characters fits any phone. */
const SHORT_ROW = 32;

/** What the rows of one listing share. */
interface Setting {
  listing: Listing;
  tabSize: number;
  proportional: boolean;
  /** The guarded blocks around the row before. */
  within: string;
}

/** The style sheet draws the name, so that it is never copied with the code. */
function procedureName(state: State, { procedureSide, styles }: Listing, line: CodeLine): Content {
  const { id, procedure, resumes } = line;
  if (id !== undefined && procedure !== undefined) {
    state.outline.push({ rank: NAME_RANK, id, label: [text(procedure)], isName: true });
  }
  const name = procedure ?? (resumes && `…${resumes}`);
  if (!procedureSide || !name) return [];
  const look = typeLook(state, styles?.procedure ?? {});
  const place = marginClass(state, procedureSide === 'left' ? 'names' : 'notes');
  const href = id !== undefined && procedure !== undefined ? fragment(id) : undefined;
  const properties = {
    className: classes('procedure', place, look.className),
    style: look.style,
    dataProcedure: name,
  };
  return [
    href ? element('a', { ...properties, href, ariaLabel: name }) : element('span', properties),
  ];
}

function rowProperties(setting: Setting, line: CodeLine, tcl: JoinedLine | undefined): Attributes {
  const { numbering } = setting.listing;
  const { id, number, procedure } = line;
  const className = classes(
    line.slanted && 'slanted',
    line.newPage && 'new-page',
    line.background && 'marked',
    tcl && breaksLegally(tcl) && 'reflows',
  );
  const properties: Attributes = { id, className };
  if (numbering && !line.hidesNumber && number !== undefined && number % numbering.every === 0)
    properties.dataLine = line.label ?? number;
  if (procedure !== undefined)
    Object.assign(properties, { dataName: procedure, dataKind: 'procedure' });
  const within = line.within?.length ? JSON.stringify(line.within) : '[]';
  if (within !== setting.within) properties.dataWithin = setting.within = within;
  if ((tcl?.text ?? line.value).length > SHORT_ROW) {
    const indent = columnAfter(/^[ \t]*/.exec(line.value)?.[0] ?? '', 0, setting.tabSize);
    if (indent > 0) properties.style = `--in:${indent}`;
  }
  return properties;
}

function row(state: State, setting: Setting, line: CodeLine, tcl?: JoinedLine): Element {
  advance(4);
  const value = tcl?.text ?? line.value;
  const inserts = tcl ? joints(tcl) : [];
  if (line.guard) inserts.push(guardInsert(value, line.guard));
  const tokens = new TokenWriter(
    state,
    setting.listing,
    value,
    state.context.calls.linked(setting.listing, line, value, tcl?.spans ?? line.spans ?? []),
    inserts,
  );
  const content: Content = [];
  for (const part of tcl?.stretches ?? [{ line }])
    append(content, procedureName(state, setting.listing, part.line));
  if (line.newPage) content.push(element('span', { className: 'unseen' }, [text('\f')]));
  if (setting.proportional) append(content, alignedRow(tokens, setting.tabSize));
  else if (tcl && value.length > SHORT_ROW) append(content, reflowingRow(tokens, tcl));
  else append(content, tokens.upTo(value.length));
  content.push(text('\n'));
  return element('span', rowProperties(setting, line, tcl), content);
}

function settingOf(state: State, listing: Listing): Setting {
  const look =
    listing.look ?? (listing.role === 'program' ? state.context.theme.listing.look : 'monospaced');
  const tabSize = Math.round(clamp(listing.tabSize || DEFAULT_TAB_SIZE, 1, 64));
  return { listing, tabSize, proportional: look === 'proportional', within: '[]' };
}

function rows(state: State, setting: Setting): Content {
  const { lang, children } = setting.listing;
  const { role, numbering } = setting.listing;
  const joins = lang === 'tcl' && !(role === 'example' && numbering);
  const joined = joins ? joinTclLines(children) : undefined;
  const rowAt = (index: number): Element => {
    const tcl = joined?.[index];
    return row(state, setting, (tcl?.stretches[0]?.line ?? children[index]) as CodeLine, tcl);
  };
  const { length } = joined ?? children;
  // Elements take ten times the memory of their HTML, but a site's search reads them.
  if (!state.context.pageOf) return serialisedAtOnce(length, rowAt);
  return Array.from({ length }, (_, index) => rowAt(index));
}

export const listing: Handler<'listing'> = (state, node) => {
  const { id, numbering, children } = node;
  if (children.length === 0) return id === undefined ? [] : element('span', { id });
  const setting = settingOf(state, node);
  const plain = typeLook(state, { ...node.styles?.plain, size: undefined });
  const background = checkedColor(node.frame?.background);
  const shade = backgroundLook(background);
  const digits = String(children.at(-1)?.label ?? children.at(-1)?.number ?? '').length;
  const properties = {
    id,
    className: classes(
      'listing',
      node.role,
      setting.proportional && 'proportional',
      numbering && `numbered-${numbering.side}`,
      node.frame?.rule && 'framed',
      shade.className,
    ),
    style: style(
      background && `--code-background:${background}`,
      shade.style,
      setting.tabSize !== DEFAULT_TAB_SIZE && `tab-size:${setting.tabSize}`,
      node.ruledSides &&
        `border-width:${[...'trbl'].map((side) => (node.ruledSides?.includes(side) ? '1px' : 0)).join(' ')}`,
      numbering && digits > 4 && `--digits:${digits}`,
    ),
  };
  const code = element('code', { ...plain }, rows(state, setting));
  const label = (words: Inline[] | undefined): Content =>
    words ? [element('div', { className: 'listing-label' }, state.all(words))] : [];
  const summary = node.summary
    ? [element('p', { className: 'file-summary' }, [text(node.summary)])]
    : [];
  return [
    ...summary,
    element('div', properties, [
      ...label(node.topLabel),
      element('pre', {}, [code]),
      ...label(node.bottomLabel),
    ]),
  ];
};

export const codeLine: Handler<'codeLine'> = (state, node) =>
  listing(state, { type: 'listing', role: 'example', children: [node] });

export const code: Handler<'code'> = (state, node) => {
  const children = node.value.split('\n').map((value): CodeLine => ({ type: 'codeLine', value }));
  return listing(state, {
    type: 'listing',
    role: 'example',
    showSpaces: node.showSpaces,
    children,
  });
};

export const preformatted: Handler<'preformatted'> = (state, node) => {
  const content = state.within({ confined: true }, () =>
    node.children.flatMap((child) => (child.type === 'break' ? text('\n') : state.one(child))),
  );
  return element('div', { className: 'listing preformatted' }, [
    element('pre', {}, [element('samp', {}, content)]),
  ]);
};
