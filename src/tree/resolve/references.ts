import type { VFile } from 'vfile';
import { report, suggest } from '../../messages/report.ts';
import type { Anchor, Heading, Inline, Manpage, Reference } from '../types.ts';
import { type Ids, nameId, titleId } from './ids.ts';
import { copyCounter } from './copies.ts';
import { quote } from './quote.ts';
import type { Sighting, Survey } from './survey.ts';

type Anchors = ReadonlyMap<string, Sighting<Anchor>>;

/** Each takes a look at every label. */
const MOST_SUGGESTIONS = 100;
const CITATION = 'cite:';

/** The counters whose names are not the word that prose uses. */
const KIND_WORDS = new Map([
  ['enumi', 'item'],
  ['enumii', 'item'],
  ['enumiii', 'item'],
  ['enumiv', 'item'],
  ['CodelineNo', 'line'],
  ['lstlisting', 'listing'],
  ['mpfootnote', 'footnote'],
]);

function text(value: string): Inline[] {
  return [{ type: 'text', value }];
}

function titleOf({ node, host }: Sighting<Anchor>): Inline[] | undefined {
  if (node.title?.length) return quote(node.title);
  const beside = host as Anchor | Heading | Manpage;
  if (beside.type === 'manpage') return text(beside.module);
  return beside.type === 'heading' ? quote(beside.children) : undefined;
}

function numberOf(anchor: Sighting<Anchor>): Inline[] {
  const { number } = anchor.node;
  return number?.length ? quote(number) : (titleOf(anchor) ?? text(anchor.section));
}

export function wording(form: Reference['form'], anchor: Sighting<Anchor>): Inline[] {
  const { kind, number } = anchor.node;
  if (form === 'page') return text(anchor.section);
  if (form === 'title') return titleOf(anchor) ?? numberOf(anchor);
  if (form === 'number' || !kind || !number?.length) return numberOf(anchor);
  const word = KIND_WORDS.get(kind) ?? kind;
  const shown = form === 'Named' ? word.charAt(0).toUpperCase() + word.slice(1) : word;
  return [...text(`${shown}\u00a0`), ...numberOf(anchor)];
}

function markUndefined(reference: Reference, anchors: Anchors, file: VFile): void {
  const { name, position } = reference;
  const cited = name.startsWith(CITATION);
  const start = cited ? CITATION.length : 0;
  const id = cited ? 'undefined-citation' : 'undefined-reference';
  const message = report(file, id, { name: name.slice(start) }, position);
  if (message && file.messages.length <= MOST_SUGGESTIONS) {
    const others = [...anchors.keys()].filter((other) => other.startsWith(CITATION) === cited);
    suggest(
      message,
      others.map((other) => other.slice(start)),
    );
  }
  if (reference.children.length > 0) return;
  reference.children = [{ type: 'strong', children: text(cited ? '?' : '??') }];
}

function collectAnchors(found: Survey, ids: Ids, file: VFile): Anchors {
  const anchors = new Map<string, Sighting<Anchor>>();
  for (const anchor of found.anchors) {
    const { name, position } = anchor.node;
    const earlier = anchors.get(name);
    if (earlier && earlier.host !== anchor.host)
      report(file, 'duplicate-label', { name }, position);
    anchors.set(name, anchor);
    ids.of(anchor.host, nameId(name));
  }
  return anchors;
}

export function resolveReferences(found: Survey, ids: Ids, file: VFile): Anchors {
  const anchors = collectAnchors(found, ids, file);
  const numbers: [Reference, Sighting<Anchor>][] = [];
  const titles: [Reference, Sighting<Anchor>][] = [];
  for (const reference of found.references) {
    const anchor = anchors.get(reference.name);
    if (!anchor) {
      markUndefined(reference, anchors, file);
      continue;
    }
    reference.target = anchor.host.id;
    if (reference.children.length > 0) continue;
    const quotesTitle = reference.form === 'title' || !anchor.node.number?.length;
    (quotesTitle ? titles : numbers).push([reference, anchor]);
  }
  // A title may hold a number. Each round is worded before any of it is filled in, so that titles
  // which quote each other cannot grow without end.
  const counted = copyCounter(file);
  for (const round of [numbers, titles]) {
    const worded = round.map(([reference, anchor]) => counted(wording(reference.form, anchor)));
    round.forEach(([reference], i) => (reference.children = worded[i] as Inline[]));
  }
  return anchors;
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Points each `#name` link at an id. One that leads nowhere becomes plain text. */
export function resolveLinks(found: Survey, anchors: Anchors, ids: Ids, file: VFile): void {
  for (const { node } of found.links) {
    const written = node.url.slice(1);
    const name = anchors.has(written) ? written : decoded(written);
    const id = anchors.get(name)?.host.id ?? [name, titleId(name)].find((one) => ids.has(one));
    if (id !== undefined) {
      node.url = `#${id}`;
      continue;
    }
    const isLost = name !== '' && name !== 'top';
    const message = isLost && report(file, 'undefined-link', { name }, node.position);
    if (message && file.messages.length <= MOST_SUGGESTIONS) suggest(message, anchors.keys());
    Object.assign(node, { type: 'styled' }, isLost && { lostLink: name });
    Reflect.deleteProperty(node, 'url');
    Reflect.deleteProperty(node, 'title');
  }
}
