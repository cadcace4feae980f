// Makes commands of the roff and the HTML that a translation file gives for them.
import type { Latex } from '../../latex/latex.ts';
import type { SourceFile } from '../../context.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, sourceText, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { isSet } from './preprocess.ts';
import {
  BUILT_IN,
  readTranslations,
  type Translation,
  type Translations,
} from './translation-file.ts';

/** TeX, text as it is to be printed, or the number of an argument. */
type Step = { tex: string } | { text: string } | number;

const ARGUMENT = '\u0001';
const ROFF_FONTS: Readonly<Record<string, string>> = {
  B: '\\bfseries',
  I: '\\itshape',
  BI: '\\bfseries\\itshape',
  C: '\\ttfamily',
  CW: '\\ttfamily',
  CR: '\\ttfamily',
  R: '\\normalfont',
};
const HTML_FONTS: readonly (readonly [RegExp, string])[] = [
  [/^(?:b|strong)$/, '\\bfseries'],
  [/^(?:i|em|var|cite)$/, '\\itshape'],
  [/^(?:tt|code|kbd|samp)$/, '\\ttfamily'],
];
const CHARACTERS: Readonly<Record<string, string>> = Object.fromEntries(
  `\\-=- \\e=\\ \\\\=\\ \\&= \\|= \\c= \\(em=— \\(en=– \\(bu=• \\(co=© \\(rg=® \\(tm=™ \\(aq=' \\(dq=" \\(lq=“ \\(rq=” \\(ti=~ \\(ha=^ \\(->=→ &lt;=< &gt;=> &amp;=& &quot;=" &mdash;=— &ndash;=– &copy;=© &reg;=® &trade;=™ &hellip;=…`
    .split(' ')
    .map((pair) => pair.split('=')),
);
const ROFF = String.raw`\n\.[A-Za-z]+ *"?|"|\n|\\f(?:\(..|\[\w*\]|.)|\\\(..|\\[^]`;
const HTML = String.raw`<[^<>]*>|&#?\w+;`;

/** Font changes are groups, which the end of the command closes if the translation does not. */
class Steps {
  readonly list: Step[] = [];
  private groups = 0;
  private inRequest = false;

  constructor(
    private readonly latex: Latex,
    private readonly name: string,
  ) {}

  open(tex: string): void {
    this.list.push({ tex });
    this.groups++;
  }

  close(): void {
    if (this.groups > 0) this.list.push({ tex: '}' });
    this.groups = Math.max(this.groups - 1, 0);
  }

  finish(): Step[] {
    while (this.groups > 0) this.close();
    return this.list;
  }

  character(piece: string): void {
    const code = Number(/^&#(\d{1,5});$/.exec(piece)?.[1]);
    const text = code ? String.fromCharCode(code) : CHARACTERS[piece];
    if (text !== undefined) this.list.push({ text });
    else if (/^(?:\\[ ~]|&nbsp;)$/.test(piece)) this.list.push({ tex: '~' });
    else this.list.push({ tex: '\\@LM@unread' }, { text: `${piece} in \\${this.name}` });
  }

  roff(piece: string): void {
    const request = /^\n\.([A-Za-z]+)/.exec(piece)?.[1];
    const font = /^\\f[([]?(\w*)/.exec(piece)?.[1];
    const endsRequest = this.inRequest && (piece === '"' || piece[0] === '\n');
    if (endsRequest) this.close();
    this.inRequest &&= !endsRequest;
    if (request === 'br') this.list.push({ tex: '\\newline' });
    else if (/^(?:[LP]?P|sp)$/.test(request ?? '')) this.list.push({ tex: '\\par' });
    else if (request && /^[BI][BIR]?$/.test(request)) {
      this.open(`{${ROFF_FONTS[request[0] as string]}`);
      this.inRequest = true;
    } else if (font === 'P' || font === '' || (font === 'R' && this.groups > 0)) this.close();
    else if (font) this.open(`{${ROFF_FONTS[font] ?? ''}`);
    else if (piece === '"' && !endsRequest) this.list.push({ text: piece });
    else if (piece !== '"' && piece !== '\n') this.character(piece.trim() || piece);
  }

  html(piece: string): void {
    const [, slash, name] = /^<(\/?)(\w+)/.exec(piece.toLowerCase()) ?? [];
    if (name === undefined) this.character(piece);
    else if (name === 'br') this.list.push({ tex: '\\newline' });
    else if (name === 'p') this.list.push({ tex: '\\par' });
    else if (slash) this.close();
    else {
      const address = /\shref="([^"#%{}\\]*)"/i.exec(piece)?.[1];
      if (address) this.list.push({ tex: '\\@LM@link' }, { text: address });
      this.open(`{${HTML_FONTS.find(([names]) => names.test(name))?.[1] ?? ''}`);
    }
  }

  /** A part of one of latex2man's own commands: `1a File` is what opens `\File`. */
  builtIn(piece: string): void {
    const [part = '', name = ''] = piece.slice(1, -1).split(' ');
    const copy = `@LM@own@${name}`;
    if (!this.latex.isDefined(copy)) this.latex.alias(copy, name);
    if (part === '') this.list.push({ tex: `\\csname ${copy}\\endcsname` });
    else if (part.endsWith('a')) this.open(`\\csname ${copy}\\endcsname{`);
    else this.close();
    if (part === '2b') this.open('{');
  }
}

function stepsOf(latex: Latex, name: string, translation: Translation, isHtml: boolean): Step[] {
  const steps = new Steps(latex, name);
  // latex2man reads `\n` as a line end, also between single quotes.
  const source = translation
    .join(ARGUMENT)
    .replace(/\\\\|\\n/g, (all) => (all === '\\n' ? '\n' : all));
  const marks = `(${ARGUMENT}|${BUILT_IN}[^${BUILT_IN}]*${BUILT_IN}|${isHtml ? HTML : ROFF})`;
  let argument = 0;
  source.split(new RegExp(marks)).forEach((piece, i) => {
    if (i % 2 === 0) steps.list.push(...(piece ? [{ text: piece }] : []));
    else if (piece === ARGUMENT) steps.list.push(argument++);
    else if (piece[0] === BUILT_IN) steps.builtIn(piece);
    else if (isHtml) steps.html(piece);
    else steps.roff(piece);
  });
  return steps.finish();
}

function define(latex: Latex, name: string, steps: readonly Step[], count: number): void {
  latex.defineCommand(name, Array<'tokens'>(count).fill('tokens'), (...given) => {
    const code = steps.map((step, i): Tokens => {
      if (typeof step === 'number') return [cs('@LM@literal'), ...braced(given[step] ?? [])];
      if ('tex' in step) return tokenize(step.tex);
      const before = steps[i - 1];
      const isArgument =
        typeof before === 'object' && 'tex' in before && before.tex.startsWith('\\@LM@');
      return [...(isArgument ? [] : [cs('@LM@text')]), ...braced(stringTokens(step.text))];
    });
    latex.push(code.flat());
  });
}

/** The files that the user names, or else those beside the document. */
function translationFiles(latex: Latex): readonly SourceFile[] {
  const { files, translations } = latex.context;
  if (translations?.length) return translations;
  const names = files.siblings().filter((name) => name.endsWith('.trans'));
  return names.sort().flatMap((name) => files.readText(name) ?? []);
}

function translationsOf(latex: Latex): Translations {
  const translations: Translations = { man: new Map(), html: new Map() };
  for (const { path, text } of translationFiles(latex)) {
    readTranslations(text, translations, (line) =>
      latex.report('latex2man-translation', {}, { file: path, line, column: 1 }),
    );
  }
  return translations;
}

/**
 * In roff and HTML a translation for that format comes before the document's own definition, as in
 * latex2man. Any other defines only a command that has no meaning yet.
 */
export function applyTranslations(latex: Latex): void {
  const { man, html } = translationsOf(latex);
  if (man.size + html.size === 0) return;
  const [forMan, forHtml] = [isSet(latex.context, 'MAN'), isSet(latex.context, 'HTML')];
  latex.defineCommand('@LM@text', ['tokens'], (text) => latex.tree.text(sourceText(text)));
  latex.defineCommand('@LM@unread', ['string'], (what) => latex.leaveOut(what, 'look'));
  latex.defineCommand('@LM@link', ['string', 'inline'], (url, children) =>
    latex.tree.inline({ type: 'link', url, children }),
  );
  const chosen = [...new Set<string>([...man.keys(), ...html.keys()])].flatMap((name) => {
    // An argument inside a tag is an address, which a reference to a page has no need of.
    const fits =
      html.has(name) && !new RegExp(`<[^>]*${ARGUMENT}`).test(html.get(name)?.join(ARGUMENT) ?? '');
    const isHtml = fits && (forHtml || !man.has(name));
    const translation: Translation | undefined = isHtml ? html.get(name) : man.get(name);
    if (!translation || (latex.isDefined(name) && !(isHtml ? forHtml : forMan))) return [];
    return {
      name,
      steps: stepsOf(latex, name, translation, isHtml),
      count: translation.length - 1,
    };
  });
  for (const { name, steps, count } of chosen) define(latex, name, steps, count);
}
