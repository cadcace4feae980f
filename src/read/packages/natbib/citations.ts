// The wording of citations, which biblatex shares.
import type { Inline } from '../../../tree/types.ts';
import { words } from '../../latex/binding.ts';
import { deferInline, type Anchors } from '../../latex/deferred.ts';
import { bibliography, citeKeys } from '../../latex/kernel/bibliography.ts';
import type { Latex } from '../../latex/latex.ts';
import { sameTokens } from '../../tex/tokens.ts';
import { numberedCitations, type CitationOrder } from '../cite.ts';
import { referenceTo } from '../hyperref.ts';

/** `textual` is "Lee (1999)", and `parenthetical` "(Lee, 1999)". The others give one field. */
type Form =
  'textual' | 'parenthetical' | 'bare' | 'unpunctuated' | 'authors' | 'year' | 'title' | 'text';

export interface Punctuation {
  /** Square for numbers and round for years, when absent. */
  brackets?: string;
  beforeYear: string;
  /** Between two citations; a semicolon for years and a comma for numbers, when absent. */
  between?: string;
  order?: CitationOrder;
  isRaised?: boolean;
}

const text = (value: string): Inline[] => (value ? [{ type: 'text', value }] : []);

function wording(
  latex: Latex,
  punctuation: Punctuation,
  anchors: Anchors,
  form: Form,
  keys: string[],
  before: Inline[],
  after: Inline[],
): Inline[] {
  if (form === 'unpunctuated')
    return wording(
      latex,
      { ...punctuation, beforeYear: ' ' },
      anchors,
      'bare',
      keys,
      before,
      after,
    );
  const { works, isUnlabelled } = bibliography(latex);
  const byYear = isUnlabelled && keys.some((key) => works.has(key));
  const [open = '', close = ''] =
    form === 'bare' ? '' : (punctuation.brackets ?? (byYear ? '()' : '[]'));
  const lead = before.length > 0 ? [...before, ...text(' ')] : [];
  const tail = after.length > 0 ? [...text(', '), ...after] : [];
  if (!byYear && (form === 'parenthetical' || form === 'bare')) {
    const { order = { sorts: false, compresses: false }, between = ',', isRaised } = punctuation;
    const numbers = numberedCitations(
      anchors,
      keys,
      order,
      text(isRaised ? between : `${between} `),
      text('–'),
    );
    if (isRaised && form !== 'bare')
      return [
        ...lead,
        { type: 'superscript', children: numbers },
        ...text(after.length > 0 ? ' ' : ''),
        ...after,
      ];
    return [...text(open), ...lead, ...numbers, ...tail, ...text(close)];
  }
  const sharesAuthors = (i: number): boolean => {
    const [work, previous] = [i, i - 1].map((at) => works.get(keys[at] ?? ''));
    return (
      byYear &&
      work !== undefined &&
      previous !== undefined &&
      sameTokens(work.authors, previous.authors)
    );
  };
  const parts = keys.flatMap((key, i) => {
    const work = works.get(key);
    const label = referenceTo(`cite:${key}`, 'number');
    const separator = i === 0 ? [] : text(`${punctuation.between ?? (byYear ? ';' : ',')} `);
    const field = (name: Exclude<keyof NonNullable<typeof work>, 'field'>): Inline[] =>
      latex.inline(work?.[name] ?? [], latex.normalStyle);
    // Works by the same authors name them once.
    const [repeats, goesOn] = [sharesAuthors(i), sharesAuthors(i + 1)];
    if (form === 'textual') {
      const inside = [...(i === 0 ? lead : []), label, ...(i === keys.length - 1 ? tail : [])];
      const opening = repeats
        ? text(', ')
        : [...separator, ...field('authors'), ...text(work ? ` ${open}` : open)];
      return [...opening, ...inside, ...text(goesOn ? '' : close)];
    }
    if (form !== 'parenthetical' && form !== 'bare')
      return [...separator, ...(work ? field(form) : [label])];
    if (repeats) return [...text(', '), label];
    return [
      ...separator,
      ...(byYear && work ? [...field('authors'), ...text(punctuation.beforeYear)] : []),
      label,
    ];
  });
  if (form === 'textual') return parts;
  return form === 'parenthetical'
    ? [...text(open), ...lead, ...parts, ...tail, ...text(close)]
    : [...lead, ...parts, ...tail];
}

export function defineCitations(
  latex: Latex,
  punctuation: Punctuation,
  names: string,
  form: Form | (() => Form),
): void {
  for (const name of words(names)) {
    latex.defineCommand(
      name,
      ['star', 'optional', 'optional', 'string'],
      (star, first, second, list) => {
        if (star) latex.leaveOut(`the full list of authors of \\${name}*`, 'words');
        const keys = citeKeys(latex, list);
        const [before, after] = (second ? [first, second] : [[], first]).map((note) =>
          latex.inline(note ?? []),
        );
        const draft = keys.map((key) => referenceTo(`cite:${key}`, 'number'));
        deferInline(latex, draft, (anchors) =>
          wording(
            latex,
            punctuation,
            anchors,
            typeof form === 'string' ? form : form(),
            keys,
            before ?? [],
            after ?? [],
          ),
        );
      },
    );
  }
}

export function defineShared(latex: Latex, punctuation: Punctuation): void {
  defineCitations(latex, punctuation, 'citet Citet textcite Textcite', 'textual');
  defineCitations(
    latex,
    punctuation,
    'citep Citep parencite Parencite autocite Autocite',
    'parenthetical',
  );
  defineCitations(latex, punctuation, 'citealp Citealp citenum', 'bare');
  defineCitations(latex, punctuation, 'citealt Citealt', 'unpunctuated');
  defineCitations(latex, punctuation, 'citeauthor Citeauthor citefullauthor', 'authors');
  defineCitations(latex, punctuation, 'citeyear citedate', 'year');
  latex.defineLengths('bibsep bibhang bibitemsep');
  latex.defineMacros({ bibfont: '', 'citeyearpar#1': '(\\citeyear{#1})', 'citetext#1': '(#1)' });
}
