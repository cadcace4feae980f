// The kernel's commands for macro writers. Those that are all expansion are written in TeX.
import { nextNonSpace, readDelimited } from '../../tex/arguments.ts';
import { defineSwitch } from '../../tex/macro-definitions.ts';
import { plainMacro, withSlots } from '../../tex/meanings.ts';
import { sameMeaning } from '../../tex/primitives/conditionals.ts';
import { meaningFor } from '../../tex/primitives/definitions.ts';
import { aliasOf } from '../../tex/primitives/expansion.ts';
import { textOf } from '../../tex/meanings.ts';
import { expandFully } from '../../tex/arguments.ts';
import { active, braced, Catcode, CLOSE, cs, END, nameOf, OPEN, other } from '../../tex/tokens.ts';
import { SPACE, splitTokens, stringTokens, unbraced } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';

const SELECTORS = {
  '@gobble#1': '',
  '@gobbletwo#1#2': '',
  '@gobblethree#1#2#3': '',
  '@gobblefour#1#2#3#4': '',
  '@firstofone#1': '#1',
  '@iden#1': '#1',
  '@firstoftwo#1#2': '#1',
  '@secondoftwo#1#2': '#2',
  '@thirdofthree#1#2#3': '#3',
};

const MACROS = {
  '@empty': '',
  empty: '',
  space: ' ',
  '@spaces': '\\space\\space\\space\\space',
  '@nnil': '\\@nil',
  '@height': 'height',
  '@depth': 'depth',
  '@width': 'width',
  '@plus': 'plus',
  '@minus': 'minus',
  '@car#1#2\\@nil': '#1',
  '@cdr#1#2\\@nil': '#2',
  'strip@prefix#1>': '',
  'remove@to@nnil#1\\@nnil': '',
  '@namedef#1': '\\expandafter\\def\\csname#1\\endcsname',
  '@nameuse#1': '\\csname#1\\endcsname',
  'UseName#1': '\\csname#1\\endcsname',
  '@makeother#1': '\\catcode`#1=12\\relax',
  makeatletter: '\\catcode64=11\\relax',
  makeatother: '\\catcode64=12\\relax',
  dospecials: '\\do\\ \\do\\\\\\do\\{\\do\\}\\do\\$\\do\\&\\do\\#\\do\\^\\do\\_\\do\\%\\do\\~',
  '@sanitize':
    '{\\def\\do##1{\\noexpand\\@makeother\\noexpand##1}\\xdef\\@gtempa{\\do\\ \\do\\\\\\do\\$\\do\\&\\do\\#\\do\\^\\do\\_\\do\\%\\do\\~}}\\@gtempa',
  '@onelevel@sanitize#1': '\\edef#1{\\detokenize\\expandafter{#1}}',
  '@testopt#1#2': '\\@ifnextchar[{#1}{#1[{#2}]}',
  '@protected@testopt#1': '\\@testopt',
  '@dblarg#1': '\\@ifnextchar[{#1}{\\@twice{#1}}',
  '@twice#1#2': '#1[{#2}]{#2}',
  '@ifstar#1': '\\@ifnextchar*{\\@firstoftwo{#1}}',
  '@expandtwoargs#1#2#3': '\\expandafter#1\\expanded{{#2}{#3}}',
  '@cons#1#2': '\\begingroup\\let\\@elt\\relax\\xdef#1{#1\\@elt#2}\\endgroup',
  'loop#1\\repeat':
    '\\def\\iterate{#1\\relax\\expandafter\\iterate\\fi}\\iterate\\let\\iterate\\relax',
  '@whilenum#1\\do#2':
    '\\ifnum#1\\relax\\expandafter\\@firstofone\\else\\expandafter\\@gobble\\fi{#2\\@whilenum#1\\do{#2}}',
  '@whiledim#1\\do#2':
    '\\ifdim#1\\relax\\expandafter\\@firstofone\\else\\expandafter\\@gobble\\fi{#2\\@whiledim#1\\do{#2}}',
  '@whilesw#1\\fi#2':
    '#1\\expandafter\\@firstofone\\else\\expandafter\\@gobble\\fi{#2\\@whilesw#1\\fi{#2}}',
  '@break@tfor#1\\@endfor': '\\fi',
  '@endfor': '',
  '@unexpandable@protect': '\\noexpand\\protect\\noexpand',
  'set@display@protect': '\\let\\protect\\string',
  'set@typeset@protect': '\\let\\protect\\relax',
  'restore@protect': '\\let\\protect\\@@protect',
  '@guard@protect':
    '\\let\\@@protect\\protect\\let\\protect\\@unexpandable@protect\\afterassignment\\restore@protect',
  'protected@edef': '\\@guard@protect\\edef',
  'protected@xdef': '\\@guard@protect\\xdef',
  'unrestored@protected@xdef': '\\let\\protect\\@unexpandable@protect\\xdef',
  // What #2 sets up keeps things from expanding until the page is shipped, so it ends first.
  'protected@write#1#2#3':
    '\\begingroup#2\\@writtenlabel{#3}\\let\\protect\\@unexpandable@protect\\edef\\reserved@a{\\endgroup\\begingroup\\let\\noexpand\\protect\\relax\\write#1{#3}\\endgroup}\\reserved@a',
  '@ifdefinable#1#2': '#2',
  'x@protect#1': '',
  '@bsphack': '',
  '@esphack': '',
  '@Esphack': '',
  '@ignoretrue': '\\global\\let\\if@ignore\\iftrue',
  '@ignorefalse': '\\global\\let\\if@ignore\\iffalse',
  ignorespacesafterend: '\\@ignoretrue',
  MessageBreak: ' ',
  'on@line': '',
  '@ehc': '',
  '@eha': '',
  '@ehd': '',
  'PackageError#1#2#3': '\\errmessage{#1: #2}',
  'ClassError#1#2#3': '\\errmessage{#1: #2}',
  'GenericError#1#2#3#4': '\\errmessage{#2}',
  '@latex@error#1#2': '\\errmessage{#1}',
  '@latexerr#1#2': '\\errmessage{#1}',
  fmtname: 'LaTeX2e',
  fmtversion: '2025-11-01',
  EndIncludeInRelease: '',
};

/** The body of a macro, or for a bound command a token that keeps its meaning. */
export function expansionOf(latex: Latex, name: Token | string): Tokens {
  const meaning = latex.engine.meaningOf(name);
  if (meaning?.kind === 'macro') return textOf(meaning).body;
  return meaning?.kind === 'command' && meaning.bound ? [aliasOf(latex.engine, meaning)] : [];
}

/** Expands as `\protected@edef` does. */
export function expandProtected(latex: Latex, tokens: Tokens): Token[] {
  return latex.engine.grouped(() => {
    latex.alias('protect', '@unexpandable@protect');
    return expandFully(latex.engine, tokens);
  });
}

function installLoops(latex: Latex): void {
  const { engine } = latex;
  const defineLoop = (name: string, itemsOf: (list: Token[]) => Tokens[]): void =>
    latex.defineCommand(name, ['name'], (variable) => {
      readDelimited(engine, [other('=')]);
      const list = readDelimited(engine, [cs('do')]);
      const [body] = latex.read(['tokens']);
      latex.push('\\@endfor');
      for (const item of itemsOf(list).toReversed()) {
        latex.push([cs('def'), variable, ...braced(item)], body);
      }
    });
  defineLoop('@for', ([first = END, ...rest]) => {
    const isMacro = engine.meaningOf(first)?.kind === 'macro' || nameOf(first) === 'csname';
    const list = engine.isolated([first, ...rest], () => {
      if (isMacro) engine.expandOnce(engine.next());
      const tokens: Token[] = [];
      for (let token = engine.next(); token !== END; token = engine.next()) tokens.push(token);
      return tokens;
    });
    return list.length === 0 ? [] : splitTokens(list, other(',')).map(unbraced);
  });
  defineLoop('@tfor', (list) =>
    engine.isolated(list, () => {
      const items: Tokens[] = [];
      for (let token = nextNonSpace(engine); token !== END; token = nextNonSpace(engine)) {
        engine.back(token);
        items.push(latex.read(['tokens'])[0]);
      }
      return items;
    }),
  );
}

function installTests(latex: Latex): void {
  const { engine } = latex;
  // The second, which is amsgen's, does not pass over spaces.
  for (const name of ['@ifnextchar', 'new@ifnextchar']) {
    latex.defineCommand(name, ['tokens', 'tokens', 'tokens'], ([wanted = END], yes, no) => {
      const token = name === '@ifnextchar' ? nextNonSpace(engine) : engine.next();
      engine.back(token);
      const meaning = meaningFor(engine, token);
      engine.define('@let@token', meaning);
      const isNext = token !== END && sameMeaning(meaning, meaningFor(engine, wanted));
      // In LaTeX each branch passes through a definition, so authors double its hashes.
      latex.push(withSlots(isNext ? yes : no, 0));
    });
  }
  latex.alias('kernel@ifnextchar', '@ifnextchar');
  latex.defineExpandable('@ifundefined', ['string', 'tokens', 'tokens'], (name, yes, no) =>
    latex.isDefined(name) ? no : yes,
  );
  latex.defineCommand('in@', ['tokens', 'tokens'], (part, whole) =>
    latex.setFlag('in@', `,${whole.join(',')},`.includes(`,${part.join(',')},`)),
  );
  latex.defineExpandable('zap@space', [], () =>
    readDelimited(engine, [cs('@empty')]).filter((token) => token !== SPACE),
  );
}

/** Code for several releases stands newest first, and only the first piece of a name is taken. */
function installReleases(latex: Latex): void {
  const taken = new Set<string>();
  latex.defineCommand(
    'IncludeInRelease',
    ['tokens', 'optional', 'tokens', 'tokens'],
    (_date, _format, label) => {
      const key = `${latex.string('\\@currname')} ${label.join()}`;
      if (taken.has(key)) while (![END, cs('EndIncludeInRelease')].includes(latex.engine.next()));
      taken.add(key);
    },
  );
}

export function installProgramming(latex: Latex): void {
  const { engine } = latex;
  latex.defineFlags('@tempswa in@ @ignore @filesw @compatibility @minipage @inlabel @newlist');
  latex.defineFlags('@nobreak @noskipsec @endpe @noparitem @noparlist @noitemarg @nmbrlist');
  latex.defineMacros(SELECTORS, { long: true });
  latex.defineMacros(MACROS);
  latex.alias('protect @typeset@protect', 'relax');
  latex.alias('repeat', 'fi');
  const characters = { bgroup: OPEN, egroup: CLOSE, '@sptoken': SPACE };
  for (const [name, token] of Object.entries(characters)) {
    engine.define(name, { kind: 'character', token });
  }
  engine.define('sp', { kind: 'character', token: (94 << 4) | Catcode.superscript });
  engine.define('sb', { kind: 'character', token: (95 << 4) | Catcode.subscript });
  const spelt = { '@backslashchar': '\\', '@percentchar': '%', '@charlb': '{', '@charrb': '}' };
  for (const [name, text] of Object.entries(spelt)) latex.setMacro(name, stringTokens(text));
  engine.define(active('\f'), plainMacro([cs('par')]));

  latex.defineCommand('g@addto@macro', ['name', 'tokens'], (name, more) => {
    const body = [...expansionOf(latex, name), ...more];
    engine.spend(body.length);
    latex.setMacro(name, body, true);
  });
  latex.defineCommand('newif', ['name'], (name) => defineSwitch(engine, name));
  latex.ignore('@onlypreamble MakeRobust kernel@make@fragile', ['tokens']);
  latex.ignore('listfiles nofiles tracingall tracingnone showoutput showoverfull');
  installReleases(latex);
  installLoops(latex);
  installTests(latex);
}
