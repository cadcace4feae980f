// The wording of an entry in BibTeX's standard styles.
import type { Entry } from './database.ts';
import { formatNames, parseNames } from './names.ts';

/** biblatex's names for BibTeX's fields. */
const SYNONYMS = new Map([
  ['journal', 'journaltitle'],
  ['address', 'location'],
  ['school', 'institution'],
]);

export function fieldOf({ fields }: Entry, name: string): string {
  const value = fields.get(name) ?? fields.get(SYNONYMS.get(name) ?? '');
  return value ?? (name === 'year' ? fields.get('date')?.slice(0, 4) : undefined) ?? '';
}

/** Lowers all but the first letter, one after a colon, commands, and what stands in braces. */
function sentenceCase(title: string): string {
  let depth = 0;
  return title.replace(/\\[a-zA-Z]+|\\.|[{}]|: .|\p{Lu}/gu, (part, at: number) => {
    depth += part.endsWith('{') && part !== '\\{' ? 1 : part === '}' ? -1 : 0;
    return depth === 0 && at > 0 && part.length === 1 ? part.toLowerCase() : part;
  });
}

export const around = (before: string, text: string, after = ''): string =>
  text && before + text + after;
export const emphasised = (text: string): string => around('{\\em ', text, '}');
export const listed = (...parts: string[]): string => parts.filter(Boolean).join(', ');

export function sentence(text: string): string {
  return /[.?!]$/.test(text.slice(-20).replaceAll('}', '')) ? text : `${text}.`;
}

function sentencesOf(entry: Entry, abbreviates: boolean, showsAddresses: boolean): string[] {
  const field = (name: string): string => fieldOf(entry, name);
  const people = (name: string): string => formatNames(parseNames(field(name)), abbreviates);
  const editors = around(
    '',
    people('editor'),
    parseNames(field('editor')).length > 1 ? ', editors' : ', editor',
  );
  const authors = people('author');
  const title = sentenceCase(field('title'));
  const date = [field('month'), field('year')].filter(Boolean).join(' ');
  const range = field('pages').replace(/-+/g, '--');
  const pages = around(/[-,+]/.test(range) ? 'pages ' : 'page~', range);
  const edition = around('', field('edition').toLowerCase(), ' edition');
  const series = field('volume')
    ? `volume~${field('volume')}${around(' of ', emphasised(field('series')))}`
    : around('number~', field('number'), field('series') && ' in ') + field('series');
  const chapter = around(`${field('type').toLowerCase() || 'chapter'}~`, field('chapter'));
  const within = around(
    'In ',
    listed(field('booktitle') && editors, emphasised(field('booktitle'))),
  );
  const published = listed(field('publisher'), field('address'), edition, date);
  const book = emphasised(field('title'));
  const thesis = (kind: string): string =>
    listed(field('type') || kind, field('school'), field('address'), date);
  const address =
    showsAddresses || /^(online|www|electronic)$/.test(entry.type)
      ? around('\\url{', field('url'), '}')
      : '';
  const ending = [address, field('note')];

  switch (entry.type) {
    case 'article': {
      const volume = field('volume') + around('(', field('number'), ')');
      const place = volume ? volume + around(':', range) : pages;
      return [authors, title, listed(emphasised(field('journal')), place, date), ...ending];
    }
    case 'book':
    case 'inbook':
    case 'collection': {
      const part = entry.type === 'inbook' ? listed(chapter, pages) : '';
      const heading = field('volume')
        ? [listed(book, series, part)]
        : [listed(book, part), series.replace(/^n/, 'N')];
      return [authors || editors || field('organization'), ...heading, published, ...ending];
    }
    case 'incollection':
      return [authors, title, listed(within, series, chapter, pages), published, ...ending];
    case 'proceedings':
    case 'inproceedings':
    case 'conference': {
      const isWhole = entry.type === 'proceedings';
      const sponsors = listed(isWhole && !editors ? '' : field('organization'), field('publisher'));
      const where = listed(isWhole ? book : within, series, pages);
      const rest =
        field('address') || !sponsors
          ? [listed(where, field('address'), date), sponsors]
          : [where, listed(sponsors, date)];
      return [
        ...(isWhole ? [editors || field('organization')] : [authors, title]),
        ...rest,
        ...ending,
      ];
    }
    case 'manual': {
      const maker = listed(field('organization'), field('address'));
      return [authors || maker, book, listed(authors && maker, edition, date), ...ending];
    }
    case 'mastersthesis':
      return [authors, title, thesis("Master's thesis"), ...ending];
    case 'phdthesis':
    case 'thesis':
      return [authors, book, thesis('PhD thesis'), ...ending];
    case 'techreport':
    case 'report': {
      const kind = field('type') || (field('number') ? 'Technical Report' : 'Technical report');
      return [
        authors,
        title,
        listed(kind + around('~', field('number')), field('institution'), field('address'), date),
        ...ending,
      ];
    }
    case 'unpublished':
      return [authors, title, listed(field('note'), date), address];
    default: {
      const how = listed(field('howpublished'), entry.type === 'booklet' ? field('address') : '');
      return [
        authors || editors,
        ...(how ? [title, listed(how, date)] : [listed(title, date)]),
        ...ending,
      ];
    }
  }
}

export function entryText(entry: Entry, abbreviates: boolean, showsAddresses: boolean): string {
  return sentencesOf(entry, abbreviates, showsAddresses)
    .filter(Boolean)
    .map(sentence)
    .join(' \\newblock ');
}
