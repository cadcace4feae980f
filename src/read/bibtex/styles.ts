// The order and labels that a bibliography style gives its entries.
import { formatNumber } from '../../tree/numerals.ts';
import { biblatexText, type BiblatexWording } from './biblatex-text.ts';
import type { Entry } from './database.ts';
import { entryText, fieldOf } from './entry-text.ts';
import { JOURNALS } from './journals.ts';
import { citedNames, parseNames, purified, type Name } from './names.ts';

export interface BibliographyStyle {
  labels: 'number' | 'alpha' | 'authorYear';
  sorts: boolean;
  abbreviates: boolean;
  showsAddresses: boolean;
  /** Present if entries are worded as biblatex words them. */
  biblatex?: BiblatexWording;
}

export interface Item {
  key: string;
  /** Absent when the items are numbered. */
  label?: string;
  authors: string;
  year: string;
  title: string;
  text: string;
}

const MONTHS =
  'January February March April May June July August September October November December';

/** The nearest of the standard styles to the one with this name. */
export function styleNamed(name: string): BibliographyStyle {
  const isAuthorYear = /nat$|^apa|^chicago|^agsm|^named|^authoryear|^authortitle/.test(name);
  return {
    labels: /alpha/.test(name) ? 'alpha' : isAuthorYear ? 'authorYear' : 'number',
    sorts: !/^unsrt|^ieee/i.test(name),
    abbreviates: /^abbrv|^ieee|^acm|^siam|^apa/i.test(name),
    showsAddresses: !/^(plain|alpha|abbrv|unsrt)$/.test(name),
  };
}

export function monthStrings({ abbreviates }: BibliographyStyle): [string, string][] {
  return MONTHS.split(' ').map((month) => [
    month.slice(0, 3).toLowerCase(),
    abbreviates && month.length > 4 ? `${month.slice(0, month === 'September' ? 4 : 3)}.` : month,
  ]);
}

export function journalStrings({ abbreviates }: BibliographyStyle): [string, string][] {
  return Object.entries(JOURNALS).map(([name, titles]) => [name, titles[abbreviates ? 1 : 0]]);
}

function namesOf(entry: Entry): Name[] {
  return parseNames(fieldOf(entry, 'author') || fieldOf(entry, 'editor'));
}

const standIn = (entry: Entry): string =>
  fieldOf(entry, 'key') || fieldOf(entry, 'organization').replace(/^The /, '');

/** "Knu84", "LC99", "LCY+02". */
function alphaLabel(entry: Entry): string {
  const all = namesOf(entry);
  const names = all.filter((name) => name.last[0] !== 'others');
  const initials = (name: Name): string =>
    purified([...name.particle, ...name.last].join(' '))
      .split(' ')
      .map((word) => word.charAt(0))
      .join('');
  const isCut = all.length > 4 || names.length < all.length;
  let letters = names
    .slice(0, all.length > 4 ? 3 : 4)
    .map(initials)
    .join('');
  if (all.length < 2 && letters.length < 2)
    letters = purified(names[0]?.last.join('') ?? (standIn(entry) || entry.key)).slice(0, 3);
  return (
    letters + (isCut ? '\\textsuperscript{+}' : '') + purified(fieldOf(entry, 'year')).slice(-2)
  );
}

function sortKey(entry: Entry): string {
  const names = namesOf(entry).map(
    ({ particle, last, first }) => `${[...particle, ...last].join(' ')}  ${first.join(' ')}`,
  );
  const title = fieldOf(entry, 'title').replace(/^(The|An?) /, '');
  return purified(
    [names.join('   ') || standIn(entry), fieldOf(entry, 'year'), title].join('    '),
  ).toLowerCase();
}

/** Tells apart the items that `identity` cannot, with "a", "b" and so on. */
function disambiguate(
  items: Item[],
  identity: (item: Item) => string,
  field: 'label' | 'year',
): void {
  const alike = new Map<string, Item[]>();
  for (const item of items)
    if (!alike.get(identity(item))?.push(item)) alike.set(identity(item), [item]);
  for (const group of alike.values()) {
    if (group.length > 1) group.forEach((item, i) => (item[field] += formatNumber(i + 1, 'alph')));
  }
}

/** The items of a bibliography, from entries in the order of their first citation. */
export function itemsOf(entries: readonly Entry[], style: BibliographyStyle): Item[] {
  const keyed = entries.map((entry) => {
    const label = style.labels === 'alpha' ? alphaLabel(entry) : undefined;
    return { entry, label, order: `${purified(label ?? '').toLowerCase()}    ${sortKey(entry)}` };
  });
  if (style.sorts) keyed.sort((a, b) => (a.order < b.order ? -1 : Number(a.order > b.order)));
  const items = keyed.map(({ entry, label }) => ({
    key: entry.key,
    label,
    authors: citedNames(namesOf(entry)) || standIn(entry) || fieldOf(entry, 'title'),
    year: fieldOf(entry, 'year'),
    title: fieldOf(entry, 'title'),
    text: style.biblatex
      ? biblatexText(entry, style.biblatex)
      : entryText(entry, style.abbreviates, style.showsAddresses),
  }));
  if (style.labels === 'alpha') disambiguate(items, (item) => item.label ?? '', 'label');
  if (style.labels === 'authorYear')
    disambiguate(items, (item) => `${item.authors} ${item.year}`, 'year');
  return items;
}
