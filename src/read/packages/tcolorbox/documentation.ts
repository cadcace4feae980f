// The documentation library of tcolorbox: displays that describe commands, environments and keys.
import { perDocument } from '../../latex/binding.ts';
import { addLabel } from '../../latex/kernel/references.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import { keyValues } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { colorSetting } from '../color/expression.ts';
import { braced, cs, nesting, stringTokens, type Tokens } from '../../tex/tokens.ts';
import {
  indexName,
  installNames,
  KINDS,
  setName,
  shownName,
  spelling,
  wording,
  type Name,
} from './names.ts';
import type { BoxKeys } from './keys.ts';

const DISPLAYED = { Command: 'com', Environment: 'env', Key: 'key', PathOperation: 'path' };
type Displayed = keyof typeof DISPLAYED;

const labels = perDocument(() => new Set<string>());

const pair = (key: string, value: Tokens = []): Tokens => [
  ...tokenize(`,${key}=`),
  ...braced(value),
];

function setHead(latex: Latex, kind: Displayed, settings: Settings): void {
  const { tree } = latex;
  const name: Name = {
    kind,
    ...spelling(latex, settings.tokens('doc name') ?? []),
    path: settings.string('doc keypath'),
    prefix: settings.has('doc key prefix') ? (settings.string('doc key prefix') ?? '') : '/',
  };
  const shown = shownName(name);
  const written = { ...name, name: settings.string('doc name') ?? '' };
  const label = `${DISPLAYED[kind]}:${settings.string('doc label') ?? (kind === 'Key' ? shownName(written) : written.name)}`;
  if (!labels(latex).has(label))
    addLabel(latex, label, [...tokenize('\\texttt'), ...braced(stringTokens(shown))]);
  labels(latex).add(label);
  latex.run(settings.tokens('before upper') ?? [], settings.tokens('phantom') ?? []);
  if (kind === 'PathOperation') latex.run('\\colFade{\\cs{path} ...} ');
  if (kind === 'Environment') tree.text('\\begin{');
  tree.inline({ type: 'description', kind: KINDS[kind].described, name: shown, children: [] });
  indexName(latex, name, settings);
  setName(latex, name, settings, '\\bfseries');
  if (kind === 'Environment') tree.text('}');
  latex.setMacro('tcb@remark', settings.tokens('doc description') ?? [], true);
  latex.run(braced(settings.tokens('doc parameter') ?? []));
  if (kind === 'PathOperation') latex.run(' \\colFade{...;}');
  const remark = expansionOf(latex, 'tcb@remark');
  if (remark.length > 0) latex.run('\\quad\\hfill\\textrm{(', braced(remark), ')}');
  for (const age of ['new', 'updated']) {
    const date = settings.tokens(`doc ${age}`);
    if (date) latex.run(`\\tcbdocmarginnote{\\tcbdoc${age}`, braced(date), '}');
  }
  if (kind === 'Environment') {
    latex.run(
      '\\newline\\hspace*{1em}\\meta',
      braced(wording(settings, 'environment content')),
      '\\newline',
    );
    tree.text(`\\end{${shown}}`);
  }
  tree.endParagraph();
}

function beginEntries(
  latex: Latex,
  keys: BoxKeys,
  kind: Displayed,
  shared: Tokens,
  entries: readonly Tokens[],
): () => void {
  const { tree } = latex;
  const settings = keys.read(shared);
  const own = settings.tokens(`doc head ${KINDS[kind].word}`) ?? settings.tokens('doc head');
  const background = colorSetting(latex, Settings.of(latex, own), 'colback');
  latex.engine.grouped(() => {
    const head = tree.open({ type: 'group', role: 'syntax', children: [] });
    if (background)
      tree.open({ type: 'panel', frame: { rule: 0, padding: 2, background }, children: [] });
    latex.run('\\ttfamily\\raggedright\\parindent\\z@\\parskip\\z@');
    for (const entry of entries) setHead(latex, kind, keys.read(shared, entry));
    tree.close(head);
  });
  const code = (side: string): Tokens =>
    settings.tokens(`${side} doc body ${kind.toLowerCase()}`) ??
    settings.tokens(`${side} doc body`) ??
    [];
  latex.push('\\tcb@manual@entry', code('before'), '\\ignorespaces');
  return () => latex.push(code('after'), '\\endtcb@manual@entry');
}

/** Defines an environment for one entry, and its starred form. Keys stand under `root`. */
function defineSingle(
  latex: Latex,
  keys: BoxKeys,
  kind: Displayed,
  environment: string,
  root = '',
  preset: Tokens = [],
): void {
  for (const star of ['', '*']) {
    latex.defineEnvironment(environment + star, [], () => {
      const [below] = kind === 'Key' ? latex.read(['optionalString']) : [];
      const [shared = [], name, parameters] = latex.read(['optionalNested', 'tokens', 'tokens']);
      const [remark] = kind === 'Key' ? latex.read(['tokens']) : [];
      const path = [root, below].filter(Boolean).join('/');
      const given = [
        ...tokenize(star && 'doc no index'),
        ...pair('doc name', name),
        ...pair('doc parameter', parameters),
        ...(remark ? pair('doc description', remark) : []),
        ...(path ? pair('doc keypath', stringTokens(path)) : []),
      ];
      return beginEntries(
        latex,
        keys,
        kind,
        [...preset, ...tokenize(','), ...given, ...tokenize(','), ...shared],
        [[]],
      );
    });
  }
}

function defineSeveral(
  latex: Latex,
  keys: BoxKeys,
  kind: Displayed,
  environment: string,
  root = '',
  preset: Tokens = [],
): void {
  latex.defineEnvironment(environment, ['optionalNested', 'tokens'], (shared = [], list) => {
    const entries = topGroups(list);
    const start = [...preset, ...tokenize(`,${root && `doc keypath={${root}},`}`)];
    return beginEntries(
      latex,
      keys,
      kind,
      [...start, ...shared],
      entries.length > 0 ? entries : [[]],
    );
  });
}

/** What stands in each of the outermost groups. */
function topGroups(list: Tokens): Tokens[] {
  const groups: Tokens[] = [];
  let [depth, start] = [0, 0];
  list.forEach((token, i) => {
    depth += nesting(token);
    if (depth === 1 && nesting(token) > 0) start = i + 1;
    if (depth === 0 && nesting(token) < 0) groups.push(list.slice(start, i));
  });
  return groups;
}

/** What is said of a key's values: its choices, its default and what it is at first. */
function installValues(latex: Latex, keys: BoxKeys): void {
  latex.defineCommand('tcb@wording', ['string', 'string'], (key, standard) =>
    latex.push(wording(keys.current, key, standard)),
  );
  const defaults = {
    none: '\\tcb@wording{nodefault}{no default}',
    given: '\\tcb@wording{default}{default} \\texttt{#1}',
  };
  const empty = '\\tcb@wording{initiallyempty}{initially empty}';
  const unset = '\\tcb@wording{noinitially}{initially unset}';
  const initially = '\\tcb@wording{initially}{initially} \\texttt';
  latex.defineMacros(
    {
      tcbdocdescNoDefaultInit: `${defaults.none}, ${unset}`,
      tcbdocdescInitEmpty: `${defaults.none}, ${empty}`,
      'tcbdocdescInit#1': `${defaults.none}, ${initially}{#1}`,
      'tcbdocdescDefault#1': `${defaults.given}, ${unset}`,
      'tcbdocdescDefaultInitEmpty#1': `${defaults.given}, ${empty}`,
      'tcbdocdescDefaultInit#1#2': `${defaults.given}, ${initially}{#2}`,
    },
    { protected: true },
  );
  latex.defineCommand('docKeyChoices', ['star', 'tokens'], (_isOptional, list) => {
    const choices = keyValues(list);
    const marked = (role: string): Tokens | undefined =>
      choices.find(({ key, value }) => value && key.includes(role))?.value;
    const parts = Object.entries({ Default: marked('default'), Init: marked('init') }).filter(
      ([, value]) => value,
    );
    const remark = [
      cs(`tcbdocdesc${parts.map(([name]) => name).join('')}`),
      ...parts.flatMap(([, value = []]) => braced(value)),
    ];
    if (parts.length > 0) latex.setMacro('tcb@remark', remark, true);
    latex.push(
      ...choices.flatMap(({ item, value }, i) => [
        i === 0 ? '=' : '\\textbar\\allowbreak',
        value ?? item,
      ]),
    );
  });
}

export function tcolorboxDocumentation(latex: Latex, keys: BoxKeys): void {
  if (latex.isDefined('tcb@ref@doc')) return;
  installNames(latex, keys);
  for (const [kind, prefix] of Object.entries(DISPLAYED) as [Displayed, string][]) {
    defineSingle(latex, keys, kind, `doc${kind}`);
    defineSeveral(latex, keys, kind, `doc${kind}s`);
    const short = kind === 'PathOperation' ? kind : kind.slice(0, 3);
    latex.defineMacros({ [`ref${short}`]: `\\tcb@ref@doc{${prefix}}` }, { protected: true });
  }
  latex.defineCommand('tcb@ref@doc', ['tokens', 'star', 'tokens'], '\\ref{#1:#2}');
  latex.defineCommand(
    'tcbmakedocSubKey',
    ['optionalNested', 'string', 'string'],
    (preset, name, root) => defineSingle(latex, keys, 'Key', name, root, preset),
  );
  latex.defineCommand(
    'tcbmakedocSubKeys',
    ['optionalNested', 'string', 'string'],
    (preset, name, root) => defineSeveral(latex, keys, 'Key', name, root, preset),
  );
  latex.defineMacros({
    dispExample: '\\tcb@example{}',
    'dispExample*': '\\tcb@example',
    dispListing: '\\tcb@example{listing only}',
    'dispListing*#1': '\\tcb@example{listing only,#1}',
    'tcb@manual@entry':
      '\\list{}{\\leftmargin\\kvtcb@doc@left\\itemindent\\z@\\topsep\\z@\\partopsep\\z@\\parskip\\z@}\\item\\relax',
    'endtcb@manual@entry': '\\endlist',
    'tcb@doc@head#1': '\\tcolorbox[{blank,#1}]',
    'endtcb@doc@head': '\\endtcolorbox',
    'tcb@doc@bfseries': '\\bfseries',
  });
  latex.alias('enddispExample enddispExample* enddispListing enddispListing*', 'endtcb@example');
  installValues(latex, keys);
  latex.run(
    String.raw`\tcbset{docexample/.style={colframe=ExampleFrame,colback=ExampleBack,fontlower=\footnotesize}}`,
  );
}
