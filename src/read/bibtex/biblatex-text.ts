// The wording of an entry in biblatex's standard styles, which print more fields than BibTeX's.
import { MONTHS } from '../latex/month-names.ts';
import type { Entry } from './database.ts';
import { around, emphasised, fieldOf, listed, sentence } from './entry-text.ts';
import { formatNames, parseNames } from './names.ts';

/** What biblatex's options of the same names turn on and off. */
export interface BiblatexWording {
  giveninits: boolean;
  abbreviate: boolean;
  url: boolean;
  doi: boolean;
  isbn: boolean;
  eprint: boolean;
  /** A list of more names than this is cut to `minnames`. */
  maxnames: number;
  minnames: number;
  /** A field in the document's own format, if it has one. */
  formatted?: (entry: Entry, field: string, value: string) => string | undefined;
}

const PARTS = /^(?:article|inbook|incollection|inproceedings|conference)$/;
const QUOTED = /^(?:patent|(?:phd|masters)?thesis|unpublished)$/;
const KINDS = new Map([
  ['phdthesis', 'PhD thesis'],
  ['mastersthesis', 'MA thesis'],
  ['mathesis', 'MA thesis'],
  ['techreport', 'Tech. rep.'],
]);
const ORDINALS = ['th', 'st', 'nd', 'rd'];

function ordinal(count: number): string {
  return count + ((Math.floor(count / 10) % 10 !== 1 && ORDINALS[count % 10]) || 'th');
}

function peopleIn(list: string, { giveninits, maxnames, minnames }: BiblatexWording): string {
  const names = parseNames(list);
  if (names.length <= maxnames) return formatNames(names, giveninits);
  return `${formatNames(names.slice(0, minnames), giveninits)} et~al.`;
}

function dateOf(entry: Entry, abbreviates: boolean): string {
  const [, year = fieldOf(entry, 'year'), number = fieldOf(entry, 'month'), day] =
    /^(\d{4})(?:-(\d\d))?(?:-(\d\d))?/.exec(fieldOf(entry, 'date')) ?? [];
  const name = MONTHS.split(' ')[Number(number) - 1] ?? number;
  const isCut = abbreviates && name.length > 4;
  const month = isCut ? `${name.slice(0, name === 'September' ? 4 : 3)}.` : name;
  return [month, day && `${Number(day)},`, year].filter(Boolean).join(' ');
}

/** Gives a field as the document formats it, or else as `standard` has it. */
function formatter(
  entry: Entry,
  { formatted }: BiblatexWording,
): (name: string, standard: string, value?: string) => string {
  return (name: string, standard: string, value = fieldOf(entry, name)): string =>
    (value && formatted?.(entry, name, value)) || standard;
}

function addresses(entry: Entry, wording: BiblatexWording): string[] {
  const field = (name: string): string => fieldOf(entry, name);
  const own = formatter(entry, wording);
  const tagged = (name: string, value: string): string =>
    own(name, around(`\\textsc{${name}}: `, value));
  const date = field('urldate').replace(/^(\d+)-(\d+)-(\d+)$/, '$2/$3/$1');
  const seen = own('urldate', around('(\\bibstring{urlseen} ', date, ')'), date);
  const url = tagged('url', around('\\url{', field('url'), '}'));
  const archive = (field('eprinttype') || field('archiveprefix')).replace(/^arxiv$/, 'arXiv');
  return [
    ...(wording.isbn ? ['isbn', 'issn'].map((name) => tagged(name, field(name))) : []),
    wording.doi ? tagged('doi', around('\\url{', field('doi'), '}')) : '',
    wording.eprint
      ? own('eprint', around(`${archive || 'eprint'}: \\url{`, field('eprint'), '}'))
      : '',
    wording.url || entry.type === 'online' ? around('', url, around(' ', seen)) : '',
  ];
}

export function biblatexText(entry: Entry, wording: BiblatexWording): string {
  const { type } = entry;
  const field = (name: string): string => fieldOf(entry, name);
  const own = formatter(entry, wording);
  const plain = (name: string): string => own(name, field(name));
  const word = (short: string, long: string): string => (wording.abbreviate ? short : long);
  const titled = (prefix: string): string =>
    [field(`${prefix}title`), field(`${prefix}subtitle`)].filter(Boolean).join('. ');
  const [authors, editors] = [
    peopleIn(field('author'), wording),
    peopleIn(field('editor'), wording),
  ];
  const isPart = PARTS.test(type);
  const isQuoted = isPart || QUOTED.test(type);
  const title = own(
    'title',
    isQuoted ? around('``', titled(''), "''") : emphasised(titled('')),
    titled(''),
  );
  const date = dateOf(entry, wording.abbreviate);
  const range = field('pages').replace(/-+/g, '--');
  const pages = own(
    'pages',
    around(/[-,+]/.test(range) ? word('pp.~', 'pages~') : word('p.~', 'page~'), range),
    range,
  );
  const edition = /^\d+$/.test(field('edition'))
    ? `${ordinal(Number(field('edition')))} ${word('ed', 'edition')}`
    : field('edition');
  const version = own('version', around('Version~', field('version')));
  const edited = authors && around(word('Ed. by ', 'Edited by '), editors);
  const maker = plain('publisher') || field('school') || field('organization');
  const issue = [field('volume'), field('number')].filter(Boolean).join('.');
  const journal = [
    own('journaltitle', emphasised(field('journal')), field('journal')),
    issue,
    around('(', date, ')'),
  ]
    .filter(Boolean)
    .join(' ');
  const kind = KINDS.get(field('type') || type) ?? field('type');
  const middle =
    type === 'article'
      ? [version, listed(`In: ${journal}`, pages), edited, plain('note')]
      : [
          isPart
            ? around('In: ', own('booktitle', emphasised(titled('book')), titled('book')))
            : '',
          edited,
          own('edition', edition),
          own('volume', around(word('Vol.~', 'Volume~'), field('volume'))),
          [kind || field('series'), field('number')].filter(Boolean).join(' '),
          plain('howpublished'),
          version,
          plain('note'),
          listed([field('address'), maker].filter(Boolean).join(': '), date, pages),
          around('', field('pagetotal'), word('~pp', '~pages')),
        ];
  const head = authors || around('', editors, word(', ed', ', editor'));
  return [
    head,
    title,
    plain('titleaddon'),
    ...middle,
    ...addresses(entry, wording),
    plain('addendum'),
  ]
    .filter(Boolean)
    .map(sentence)
    .join(' \\newblock ');
}
