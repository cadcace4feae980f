// Dummy text. The words are Latin-like, but not those of the real packages.
import { words, type PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

const WORDS = `lorem ipsum dolor sit amet littera pagina versus margo liber charta scribere legere
  ordo forma numerus spatium linea verbum nota index caput finis semper inter atque cum sine per`;
const SENTENCES_IN_PARAGRAPH = 8;
const MOST_PARAGRAPHS = 150;

function sentence(paragraph: number, index: number): string {
  const stock = words(WORDS);
  const seed = (paragraph - 1) * 7 + (index - 1) * 11;
  const text = Array.from(
    { length: 5 + (seed % 9) },
    (_, i) => stock[(seed + i * (1 + (seed % 6))) % stock.length],
  ).join(' ');
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

function range(text: string): number[] {
  const [from = 1, to = from] = (text.match(/\d+/g) ?? []).map((part) =>
    Math.max(1, Math.min(Number(part), MOST_PARAGRAPHS)),
  );
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
}

function bindLipsum(latex: Latex): void {
  const add = (paragraphs: string, sentences: string | undefined, ending: string): void => {
    latex.leaveOut('the wording of dummy text', 'words');
    const chosen = range(sentences ?? `1-${SENTENCES_IN_PARAGRAPH}`);
    latex.push(
      range(paragraphs)
        .map((number) => chosen.map((index) => sentence(number, index)).join(' ') + ending)
        .join(''),
    );
  };
  latex.defineCommand(
    'lipsum',
    ['star', 'optionalString', 'optionalString'],
    (star, paragraphs, sentences) =>
      add(paragraphs || '1-7', sentences, star || sentences ? ' ' : '\\par '),
  );
  latex.alias('kant', 'lipsum');
  latex.defineCommand('blindtext', ['optionalString'], (count = '1') =>
    add(`1-${count}`, undefined, ' '),
  );
  latex.defineCommand('Blindtext', ['optionalString', 'optional'], (count = '5') =>
    add(`1-${count}`, undefined, '\\par '),
  );
  latex.ignore('setlipsum setlipsumdefault', ['tokens']);
}

export const lipsum: PackageEntry = {
  files: 'lipsum.sty blindtext.sty kantlipsum.sty',
  state: 'stand-in',
  binding: bindLipsum,
  leavesOut: "The words are Sidehead's own.",
};
