// What a document or package may ask about the files that have been loaded.
import { readDelimited } from '../../tex/arguments.ts';
import { cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { optionState, splitOptions } from './options.ts';

/** A date as one number, or 0 if the text begins with none. */
export function dateNumber(text: string): number {
  const [, year, month, day] = /^\s*(\d{4})[/-](\d\d?)[/-](\d\d?)/.exec(text) ?? [];
  return Number(year ?? 0) * 10_000 + Number(month ?? 0) * 100 + Number(day ?? 0);
}

/** Defines `\NAMETF`, `\NAMET` and `\NAMEF`, which take `count` names and then their branches. */
export function defineTests(
  latex: Latex,
  name: string,
  count: number,
  test: (...names: string[]) => boolean,
): void {
  for (const form of ['TF', 'T', 'F']) {
    latex.defineExpandable(name + form, [], (): Tokens => {
      const names = latex.read(Array<'string'>(count).fill('string'));
      const branches = latex.read(Array<'tokens'>(form.length).fill('tokens'));
      return branches[form.indexOf(test(...names) ? 'T' : 'F')] ?? [];
    });
  }
}

export function installPackageTests(latex: Latex): void {
  const textOf = (macro: string): string =>
    latex.isDefined(macro) ? latex.string([cs(macro)]) : '';
  // LaTeX knows a file to be loaded by this macro, and packages set it to keep others out.
  const isLoaded = (file: string): boolean => latex.isDefined(`ver@${file}`);
  const isAtLeast = (date: string, wanted: string): boolean =>
    dateNumber(date) >= dateNumber(wanted);
  const hasOptions = (file: string, wanted: string): boolean => {
    const options = optionState(latex).passed.get(file) ?? [];
    return splitOptions(wanted).every((option) => options.includes(option));
  };
  for (const [kind, extension] of Object.entries({ Package: '.sty', Class: '.cls', File: '' })) {
    defineTests(latex, `If${kind}Loaded`, 1, (name) => isLoaded(name + extension));
    defineTests(latex, `If${kind}AtLeast`, 2, (name, date) =>
      isAtLeast(textOf(`ver@${name}${extension}`), date),
    );
    if (extension === '') continue;
    defineTests(latex, `If${kind}LoadedWithOptions`, 2, (name, wanted) =>
      hasOptions(name + extension, wanted),
    );
    const old = `@if${kind.toLowerCase()}`;
    latex.alias(`${old}loaded`, `If${kind}LoadedTF`);
    latex.alias(`${old}later`, `If${kind}AtLeastTF`);
    latex.alias(`${old}with`, `If${kind}LoadedWithOptionsTF`);
  }
  defineTests(latex, 'IfFormatAtLeast', 1, (date) => isAtLeast(textOf('fmtversion'), date));
  const branches = ['tokens', 'tokens'] as const;
  latex.defineExpandable('@ifl@t@r', ['string', 'string', ...branches], (date, wanted, yes, no) =>
    isAtLeast(date, wanted) ? yes : no,
  );
  latex.defineExpandable(
    '@if@ptions',
    ['string', 'string', 'string', ...branches],
    (extension, name, wanted, yes, no) => (hasOptions(`${name}.${extension}`, wanted) ? yes : no),
  );
  latex.defineExpandable('@parse@version', [], () =>
    stringTokens(
      `${dateNumber(latex.string(readDelimited(latex.engine, [cs('@nil')])).replace(/^0(?=\d{4})/, ''))} `,
    ),
  );
}
