// codelisting: code is stored under a name, and later shown, run, or both.
import { perDocument, type PackageEntry } from '../../latex/binding.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import { addVerbatim } from '../../latex/kernel/verbatim.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { Defaults, parseSettings, type Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { addExample, readAsLatex } from '../listings/examples.ts';
import { withoutCommonIndent } from '../listings/sources.ts';

const KEYS = { obeyed: 'codeprefix resultprefix numbers', others: 'look' } as const;

const stores = perDocument(() => new Map<string, string[][]>());

/** The lines of a store, which may show stores of their own. */
function readStore(latex: Latex): string[] {
  const source = latex.engine.input.directSource;
  const { place } = latex.engine.input;
  const lines: string[] = [];
  for (let depth = 1; source?.advanceLine();) {
    const line = source.wholeLine();
    if (line.includes('\\begin{codestore}')) depth++;
    if (line.includes('\\end{codestore}') && --depth === 0) {
      source.skip(line.indexOf('\\end{codestore}'));
      return withoutCommonIndent(lines);
    }
    lines.push(line);
  }
  latex.report('unclosed-verbatim', { name: 'codestore' }, place);
  return lines;
}

/** The pieces stored under a name: one, or a range such as `2-end`. */
function stored(latex: Latex, name: string, range = '1'): string[] {
  const pieces = stores(latex).get(name) ?? [];
  const [first = 1, last = first] = range.split('-').map((end) => Number(end) || pieces.length);
  const chosen = pieces.slice(first - 1, last);
  if (chosen.length === 0) latex.leaveOut(`the code "${name}", which was never stored,`, 'words');
  return chosen.flat();
}

function heading(settings: Settings, key: string, word: string): Code[] {
  const text = settings.tokens(key) ?? tokenize(`\\LaTeX{} ${word}:`);
  return ['\\par\\noindent{\\footnotesize ', text, '\\par}'];
}

function show(latex: Latex, lines: string[], settings: Settings): void {
  const isNumbered = settings.has('numbers') && settings.string('numbers') !== 'none';
  leaveOutKeys(latex, 'codelisting', settings.values.keys(), KEYS);
  latex.run(...heading(settings, 'codeprefix', 'Code'));
  addVerbatim(latex, lines, {
    lang: 'tex',
    ...(isNumbered && { numbering: { every: 1, side: 'left' } }),
  });
}

function bindCodelisting(latex: Latex): void {
  loadPackage(latex, 'listings');
  const defaults = new Defaults(latex);
  latex.defineEnvironment('codestore', ['optionalOnLine'], (keys) => {
    const settings = parseSettings(latex, keys);
    const named = settings.find(([key]) => /^(?:st|store-at|store-env)$/.test(key))?.[1];
    const name = named ? latex.string(named) : (settings[0]?.[0] ?? 'contents');
    stores(latex).set(name, [...(stores(latex).get(name) ?? []), readStore(latex)]);
  });
  const kinds = ['star', 'optionalNested', 'string', 'optionalOnLine'] as const;
  const define = (
    name: string,
    use: (lines: string[], settings: Settings, isWide: boolean) => void,
  ): void =>
    latex.defineCommand(name, kinds, (isWide, keys, store, index) =>
      use(stored(latex, store, index && latex.string(index)), defaults.with(keys), isWide),
    );
  define('tscode', (lines, settings) => show(latex, lines, settings));
  define('tsdemo', (lines, settings, isWide) =>
    addExample(latex, {
      lines,
      place: isWide ? 'below' : 'right',
      preset: heading(settings, 'resultprefix', 'Result'),
      show: () => show(latex, lines, settings),
    }),
  );
  define('tsresult', (lines, settings) =>
    latex.push(
      ...heading(settings, 'resultprefix', 'Result'),
      '\\begingroup',
      readAsLatex(latex, lines),
      '\\par\\endgroup',
    ),
  );
  define('tsexec', (lines) => latex.push(readAsLatex(latex, lines)));
  latex.defineCommand('tsmergedcode', ['star', 'optionalNested', 'string'], (_star, keys, list) => {
    const parts = [...list.matchAll(/\{?([^{},[\]]+)\}?\s*\[(.*?)\]/g)];
    const lines = parts.flatMap(([, name = '', range]) => stored(latex, name.trim(), range));
    show(latex, lines, defaults.with(keys));
  });
  latex.defineCommand('setcodekeys', ['tokens'], (keys) =>
    defaults.add(parseSettings(latex, keys)),
  );
  latex.defineLeftOut('newcodekey setnewcodekey newlistcolorscheme', ['tokens', 'tokens'], 'look');
  latex.defineLeftOut('setlistcolorscheme', ['tokens'], 'look');
}

export const codelisting: PackageEntry = {
  files: 'codelisting.sty',
  state: 'bound',
  binding: bindCodelisting,
  leavesOut: 'Code has the colours of the theme.',
};
