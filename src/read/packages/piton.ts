// piton sets listings with Lua. Here they are fancyvrb's.
import type { KeyUse, PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { leaveOutKeys } from '../latex/left-out.ts';
import { Defaults, parseSettings, type Settings } from '../latex/settings.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, sourceText, stringTokens, type Tokens } from '../tex/tokens.ts';
import { fancyFileLines, readFancyLines } from './fancyvrb/index.ts';
import { fancyDefaults, setFancyKeys } from './fancyvrb/keys.ts';
import { showFancy, showFancyInline, type Colouring } from './fancyvrb/show.ts';
import { defineVerbatimBody } from './listings/index.ts';
import { highlightedAs, Painting } from './listings/painting.ts';
import { readInlineCode, withoutCommonIndent } from './listings/sources.ts';

/** The keys that fancyvrb has under another name. */
const FANCY_KEYS: Readonly<Record<string, string>> = {
  gobble: 'gobble',
  'tab-size': 'tabsize',
  'first-line': 'firstline',
  'last-line': 'lastline',
  'show-spaces': 'showspaces',
};

const KEYS: KeyUse = {
  obeyed: `${Object.keys(FANCY_KEYS).join(' ')} language line-numbers auto-gobble env-gobble
    detected-commands splittable break-lines`,
  others: 'look',
};

const PRINTS_LAST_CODE = /^\s*tex\.s?print\(\s*piton\.get_last_code\(\)[^\\]*\)\s*$/;

/** Code without the calls of these commands, whose arguments stay. */
function withoutCommands(code: string, names: readonly string[]): string {
  const isCall: boolean[] = [];
  return code.replace(/\\([a-zA-Z]+)\{|\\.|[{}]/g, (part, name: string | undefined) => {
    if (part.endsWith('{') && part !== '\\{') isCall.push(names.includes(name ?? ''));
    else return part === '}' && isCall.pop() ? '' : part;
    return isCall.at(-1) ? '' : part;
  });
}

/** Lua is not run, but for the call that has TeX read the last listing, to show what that prints. */
function answerForLastCode(latex: Latex, lastCode: () => string): void {
  const { engine } = latex;
  for (const name of ['directlua', 'lua_now:n', 'lua_now:e'].filter((each) =>
    latex.isDefined(each),
  )) {
    latex.alias(`piton@${name}`, name);
    latex.defineExpandable(name, ['tokens'], (code) => {
      if (!PRINTS_LAST_CODE.test(sourceText(code))) return [cs(`piton@${name}`), ...braced(code)];
      engine.input.open(engine.sourceOf(lastCode()));
      return [];
    });
  }
}

const detectedIn = (settings: Settings): string[] =>
  settings.string('detected-commands')?.match(/[a-zA-Z]+/g) ?? [];

/** Typesets the calls of these commands as TeX, with their arguments still code. */
function runCommands(painting: Painting, names: readonly string[]): void {
  const { text } = painting;
  let end = 0;
  for (const { 0: opening, 1: name = '', index } of text.matchAll(/\\([a-zA-Z]+)\{/g)) {
    if (index < end || !names.includes(name)) continue;
    const start = (end = index + opening.length);
    for (let depth = 1; depth > 0 && end < text.length && text[end] !== '\n'; end++) {
      depth += Number(text[end] === '{') - Number(text[end] === '}');
    }
    if (text[end - 1] !== '}') continue;
    painting.replace(index, end, [cs(name), ...braced(stringTokens(text.slice(start, end - 1)))]);
  }
}

function colouringOf(latex: Latex, settings: Settings): Colouring {
  const name = (settings.string('language') ?? 'python').toLowerCase();
  const language = /^(?:verbatim|minimal)$/.test(name) ? undefined : highlightedAs(name);
  const commands = detectedIn(settings);
  const paint = (lines: readonly string[]): Painting | undefined => {
    const painting = new Painting(lines);
    if (!commands.some((command) => painting.text.includes(`\\${command}{`))) return undefined;
    runCommands(painting, commands);
    painting.highlight(latex, language);
    return painting;
  };
  return { owner: 'piton', language, paint };
}

function bindPiton(latex: Latex): void {
  const defaults = new Defaults(latex);
  let lastCode = '';
  answerForLastCode(latex, () => lastCode);
  const show = (list: Tokens | undefined, read: (fancy: Settings) => string[] | undefined): void =>
    latex.engine.grouped(() => {
      const own = defaults.with(list);
      leaveOutKeys(latex, 'piton', own.values.keys(), KEYS);
      for (const [key, value] of own.values) {
        const fancyKey = Object.hasOwn(FANCY_KEYS, key) && FANCY_KEYS[key];
        if (fancyKey)
          setFancyKeys(latex, tokenize(`${fancyKey}=`).concat(value ?? tokenize('true')));
      }
      if (own.isOn('line-numbers')) setFancyKeys(latex, tokenize('numbers=left'));
      const fancy = fancyDefaults(latex).with();
      const lines = read(fancy);
      lastCode = withoutCommands(lines?.join('\n') ?? '', detectedIn(own));
      const dedents = own.isOn('auto-gobble') || own.isOn('env-gobble');
      if (lines)
        showFancy(
          latex,
          dedents ? withoutCommonIndent(lines) : lines,
          fancy,
          colouringOf(latex, own),
        );
    });
  const display = (list?: Tokens): void => show(list, (fancy) => readFancyLines(latex, fancy));

  latex.defineCommand('PitonOptions', ['tokens'], (list) =>
    defaults.add(parseSettings(latex, list)),
  );
  latex.defineEnvironment('Piton', ['optionalOnLine'], display);
  latex.defineCommand('PitonInputFile', ['optional', 'string'], (list, name) =>
    show(list, (fancy) => fancyFileLines(latex, fancy, name)),
  );
  latex.defineCommand('piton', [], () => {
    const code = readInlineCode(latex);
    showFancyInline(latex, code, fancyDefaults(latex).with(), colouringOf(latex, defaults.with()));
  });
  latex.defineCommand('piton@body', ['tokens'], (name) => {
    latex.setMacro('FV@EnvironName', name, true);
    display();
  });
  latex.defineCommand(
    'NewPitonEnvironment',
    ['string', 'tokens', 'tokens', 'tokens'],
    (name, specification, begin, end) => {
      const [, preset, rest = ''] =
        /^\s*(?:!?\s*O\s*\{(.*)\})?([^{}]*)$/s.exec(sourceText(specification)) ?? [];
      if (/[^m\s]/.test(rest)) latex.leaveOut(`an argument of the environment ${name}`, 'words');
      const count = (rest.match(/m/g)?.length ?? 0) + Number(preset !== undefined);
      const body = [...begin, cs('piton@body'), ...braced(stringTokens(name))];
      defineVerbatimBody(
        latex,
        name,
        String(count),
        preset === undefined ? undefined : tokenize(preset),
        body,
      );
      latex.run([cs('def'), cs(`end${name}`)], braced(end));
    },
  );
  latex.alias('RenewPitonEnvironment DeclarePitonEnvironment', 'NewPitonEnvironment');
  latex.defineLeftOut('SetPitonStyle', ['optional', 'tokens'], 'look');
  latex.defineLeftOut('NewPitonLanguage', ['optional', 'tokens', 'optional', 'tokens'], 'look');
}

export const piton: PackageEntry = {
  files: 'piton.sty',
  state: 'bound',
  binding: bindPiton,
  requires: 'fancyvrb xcolor',
  leavesOut: 'Its styles, frames and backgrounds, and languages that a document defines',
};
