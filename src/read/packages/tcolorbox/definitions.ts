// `\newtcolorbox` and its relatives, with the counters and lists that they ask for.
import { defineCounter } from '../../latex/kernel/counters.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, sourceText, type Tokens } from '../../tex/tokens.ts';
import { defineVerbatimBody } from '../listings/index.ts';

/** For `blend into`: the counter, the list, and what goes before the title. */
const BLENDS: Readonly<Record<string, readonly [string, string, string]>> = {
  figures: ['figure', 'lof', '\\fnum@figure'],
  tables: ['table', 'lot', '\\fnum@table'],
  listings: ['lstlisting', 'lol', '\\lstlistingname~\\thetcbcounter'],
};

function counterFor(latex: Latex, name: string, settings: Settings): string | undefined {
  const from = settings.string('use counter from');
  if (from) return latex.string(`\\tcbcounterof{${from}}`);
  if (settings.has('use counter*')) return settings.string('use counter*');
  const counter =
    settings.string('use counter') ?? (settings.has('auto counter') ? `tcb@cnt@${name}` : '');
  if (!counter || settings.has('no counter')) return undefined;
  if (!latex.isDefined(`c@${counter}`)) defineCounter(latex, counter);
  const within = settings.string('number within') ?? settings.string('counter within');
  if (within) latex.run(`\\@addtoreset{${counter}}{${within}}`);
  const number = [
    ...(settings.tokens('number format') ?? [cs('arabic')]),
    ...tokenize(`{${counter}}`),
  ];
  const prefix = within ? [cs(`the${within}`), ...tokenize('.')] : [];
  latex.setMacro(`the${counter}`, [...prefix, ...number], true);
  const free = settings.tokens('number freestyle');
  if (free)
    latex.run(`{\\def\\tcbcounter{${counter}}\\xdef`, [cs(`the${counter}`)], braced(free), '}');
  return counter;
}

/** Carries out the first options of `\newtcolorbox`, and gives the keys that each such box gets. */
export function keysOfKind(latex: Latex, name: string, init: Tokens | undefined): Tokens {
  const settings = Settings.of(latex, init);
  const blend = BLENDS[settings.string('blend into') ?? ''];
  const counter = blend?.[0] ?? counterFor(latex, name, settings);
  const list = blend?.[1] ?? settings.string('list inside');
  const keys = [`tcb@name=${name}`];
  if (counter) {
    latex.setMacro(`tcb@cnt@${name}`, counter, true);
    keys.push(`tcb@counter=${counter}`);
  }
  if (list)
    keys.push(
      `add to list={${list}}{${blend?.[0] ?? settings.string('list type') ?? 'tcolorbox'}}`,
    );
  if (blend) keys.push(`before title={${blend[2]}:\\ }`);
  for (const command of ['crefname', 'Crefname']) {
    const forms = settings.tokens(command);
    if (forms && counter && latex.isDefined(command)) latex.run(`\\${command}{${counter}}`, forms);
  }
  return tokenize(`,${keys.join()}`);
}

/** What a family of commands defines, given the braced keys and, for a total one, the content. */
const FAMILIES = {
  TColorBox: ['Environment', (keys: Tokens) => ['{\\tcolorbox[', keys, ']}{\\endtcolorbox}']],
  TCBListing: ['Environment', (keys: Tokens) => ['{\\tcblisting', keys, '}{\\endtcblisting}']],
  TCBox: ['Command', (keys: Tokens) => ['{\\tcbox[', keys, ']}']],
  TCBoxFit: ['Command', (keys: Tokens) => ['{\\tcboxfit[', keys, ']}']],
  TCBInputListing: ['Command', (keys: Tokens) => ['{\\tcbinputlisting', keys, '}']],
  TotalTCBox: ['Command', (keys: Tokens, text: Tokens) => ['{\\tcbox[', keys, ']', text, '}']],
  TotalTCBoxFit: [
    'Command',
    (keys: Tokens, text: Tokens) => ['{\\tcboxfit[', keys, ']', text, '}'],
  ],
  TotalTColorBox: [
    'Command',
    (keys: Tokens, text: Tokens) => ['{\\tcboxfit[', keys, ']', text, '}'],
  ],
} satisfies Record<string, [string, (keys: Tokens, text: Tokens) => Code[]]>;

const CLASSIC = {
  tcolorbox: 'TColorBox',
  tcblisting: 'TCBListing',
  tcbox: 'TCBox',
  tcboxfit: 'TCBoxFit',
  tcbinputlisting: 'TCBInputListing',
} as const;

export function installDefinitions(latex: Latex): void {
  const bare = (name: Tokens): string => sourceText(name).trim().replace(/^\\/, '');
  const keysFor = (name: string, init: Tokens | undefined, list: Tokens): Tokens =>
    braced([...list, ...keysOfKind(latex, name, init)]);
  const nameOf = (kind: string, name: Tokens): string =>
    kind === 'Command' ? bare(name) : latex.string(name);
  for (const [family, [kind, body]] of Object.entries(FAMILIES)) {
    for (const verb of ['New', 'Renew', 'Declare', 'Provide']) {
      const kinds = ['optional', 'tokens', 'tokens', 'tokens'] as const;
      latex.defineCommand(verb + family, kinds, (init, name, specification, list) => {
        const [text = []] = family.startsWith('Total') ? latex.read(['tokens']) : [];
        if (verb === 'Provide' && latex.isDefined(nameOf(kind, name))) return;
        const code = body(keysFor(nameOf(kind, name), init, list), braced(text));
        latex.push(`\\DeclareDocument${kind}`, braced(name), braced(specification), ...code);
      });
    }
  }
  for (const [classic, family] of Object.entries(CLASSIC)) {
    const [kind, body] = FAMILIES[family];
    for (const verb of ['new', 'renew']) {
      const kinds = ['optional', 'tokens', 'optional', 'optional', 'tokens'] as const;
      latex.defineCommand(verb + classic, kinds, (init, name, count, preset, list) => {
        const keys = keysFor(nameOf(kind, name), init, list);
        if (classic === 'tcblisting') {
          const arity = latex.string(count ?? []);
          return defineVerbatimBody(latex, latex.string(name), arity, preset, [
            cs(classic),
            ...keys,
          ]);
        }
        const signature = [count, preset].flatMap((part) => (part ? ['[', braced(part), ']'] : []));
        latex.push(`\\${verb}${kind.toLowerCase()}`, braced(name), ...signature, ...body(keys));
      });
    }
  }
  latex.defineMacros({
    thetcbcounter: '',
    tcbcounter: '',
    'tcbcounterof#1': '\\csname tcb@cnt@#1\\endcsname',
    'thetcbcounterof#1': '\\csname the\\tcbcounterof{#1}\\endcsname',
    'renewthetcbcounter#1#2':
      '{\\edef\\tcbcounter{\\tcbcounterof{#1}}\\expandafter\\xdef\\csname the\\tcbcounter\\endcsname{#2}}',
    'l@tcolorbox': '\\@dottedtocline{1}{1.5em}{2.3em}',
  });
  latex.defineCommand(
    'tcblistof',
    ['optional', 'tokens', 'optional', 'tokens'],
    (heading, list, _short, title) =>
      latex.push(heading ?? '\\section', braced(title), '\\@starttoc', braced(list)),
  );
  latex.defineCommand('tcolorboxenvironment', ['tokens', 'tokens'], (name, list) =>
    latex.push(
      `\\AddToHook{env/${latex.string(name)}/before}{\\begin{tcolorbox}[`,
      braced(list),
      `]}\\AddToHook{env/${latex.string(name)}/after}{\\end{tcolorbox}}`,
    ),
  );
}
