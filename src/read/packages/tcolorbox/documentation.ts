// The documentation library of tcolorbox: displays that describe commands, environments and keys.
import { perDocument } from '../../latex/binding.ts';
import { addLabel } from '../../latex/kernel/references.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, nesting, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { indexName, installNames, KINDS, setName, shownName, wording, type Name } from './names.ts';
import type { BoxKeys } from './keys.ts';

const DISPLAYED = { Command: 'com', Environment: 'env', Key: 'key', PathOperation: 'pathop' };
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
    name: settings.string('doc name') ?? '',
    path: settings.string('doc keypath'),
    prefix: settings.has('doc key prefix') ? (settings.string('doc key prefix') ?? '') : '/',
  };
  const shown = shownName(name);
  const label = `${DISPLAYED[kind]}:${settings.string('doc label') ?? (kind === 'Key' ? shown : name.name)}`;
  if (!labels(latex).has(label))
    addLabel(latex, label, [...tokenize('\\texttt'), ...braced(stringTokens(shown))]);
  labels(latex).add(label);
  if (kind === 'Environment') tree.text('\\begin{');
  tree.inline({ type: 'description', kind: KINDS[kind].described, name: shown, children: [] });
  indexName(latex, name, settings);
  setName(latex, name, settings, '\\bfseries');
  if (kind === 'Environment') tree.text('}');
  latex.run(braced(settings.tokens('doc parameter') ?? []));
  const remark = settings.tokens('doc description');
  if (remark) latex.run('\\quad\\hfill\\textrm{(', braced(remark), ')}');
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
  latex.engine.grouped(() => {
    const head = tree.open({ type: 'group', role: 'syntax', children: [] });
    latex.run('\\ttfamily\\raggedright\\parindent\\z@\\parskip\\z@');
    for (const own of entries) setHead(latex, kind, keys.read(shared, own));
    tree.close(head);
  });
  const body = tree.open({ type: 'blockquote', children: [] });
  tree.afterHeading();
  const settings = keys.read(shared);
  const code = (side: string): Tokens =>
    settings.tokens(`${side} doc body ${kind.toLowerCase()}`) ??
    settings.tokens(`${side} doc body`) ??
    [];
  latex.push(code('before'), '\\ignorespaces');
  return () => {
    latex.run(code('after'));
    tree.close(body);
  };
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
      const [shared = [], name, parameters] = latex.read(['optional', 'string', 'tokens']);
      const [remark] = kind === 'Key' ? latex.read(['tokens']) : [];
      const path = [root, below].filter(Boolean).join('/');
      const given = [
        ...tokenize(star && 'doc no index'),
        ...pair('doc name', stringTokens(name)),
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
  latex.defineEnvironment(environment, ['optional', 'tokens'], (shared = [], list) => {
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
  latex.defineCommand('tcbmakedocSubKey', ['optional', 'string', 'string'], (preset, name, root) =>
    defineSingle(latex, keys, 'Key', name, root, preset),
  );
  latex.defineCommand('tcbmakedocSubKeys', ['optional', 'string', 'string'], (preset, name, root) =>
    defineSeveral(latex, keys, 'Key', name, root, preset),
  );
  latex.defineMacros({
    dispExample: '\\tcblisting{listing file=\\jobname.tcbtemp,docexample}',
    'dispExample*#1': '\\tcblisting{listing file=\\jobname.tcbtemp,docexample,#1}',
    dispListing: '\\tcblisting{listing file=\\jobname.tcbtemp,docexample,listing only}',
    'dispListing*#1': '\\tcblisting{listing file=\\jobname.tcbtemp,docexample,listing only,#1}',
  });
  latex.alias('enddispExample enddispExample* enddispListing enddispListing*', 'endtcblisting');
  latex.run(String.raw`\tcbset{docexample/.style={colframe=ExampleFrame,colback=ExampleBack},
    doc new and updated/.style 2 args={doc new={#1},doc updated={#2}},
    doc no index/.style={doc into index=false},documentation listing options/.style={listing options={#1}},
    documentation minted language/.style={minted language={#1}}}`);
}
