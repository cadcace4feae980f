// The documentation library of tcolorbox: displays that describe commands, environments and keys.
import { perDocument } from '../../latex/binding.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import { addVerbatim } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { braced, nesting, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { installArgumentMarkup, installMarkup } from '../doc/markup.ts';
import { readExample, showExample } from '../listings/examples.ts';

type Kind = 'Command' | 'Environment' | 'Key';

interface Entry {
  name: string;
  parameters?: Tokens | undefined;
  /** A key's path, and what is said of its default. */
  path?: string | undefined;
  remark?: Tokens | undefined;
}

const LABELS = { Command: 'com', Environment: 'env', Key: 'key' };

function installNames(latex: Latex): void {
  loadPackages(latex, 'listings hyperref makeidx marginnote');
  latex.defineCommand('brackets', ['tokens'], '\\texttt{\\{#1\\}}');
  latex.defineCommand('sarg', [], '\\texttt*');
  latex.defineCommand('docAuxCommand', ['star', 'optional', 'tokens'], '\\cs{#2}');
  latex.alias('docLength', 'docAuxCommand');
  latex.defineCommand('docAuxEnvironment', ['star', 'optional', 'tokens'], '\\texttt{#2}');
  latex.alias('docValue docColor docCounter', 'docAuxEnvironment');
  latex.defineCommand(
    'docAuxKey',
    ['star', 'optional', 'optional', 'tokens'],
    '\\texttt{\\ifx\\relax#1\\relax\\else/#1/\\fi#3}',
  );
  latex.defineCommand('tcbdocmarginnote', ['optional', 'tokens'], '\\marginpar{\\footnotesize#2}');
  latex.defineCommand('tcbdocnew', ['tokens'], 'New: #1');
  latex.defineCommand('tcbdocupdated', ['tokens'], 'Updated: #1');
  latex.defineCommand('tcbmakedocSubKey', [], '\\@gobbletwo');
  latex.defineCommand('absquote', [], '\\quote');
  latex.defineCommand('endabsquote', [], '\\endquote');
  latex.run(String.raw`\colorlet{Definition}{red!75!black}\colorlet{Option}{Definition}
    \colorlet{Hyperlink}{blue!50!black}\colorlet{ExampleFrame}{gray}\colorlet{ExampleBack}{white}`);
}

const anchors = perDocument(() => new Set<string>());

function setHead(latex: Latex, kind: Kind, { name, parameters = [], path, remark }: Entry): void {
  const { tree } = latex;
  const full = path ? `/${path}/${name}` : name;
  const shown = kind === 'Command' ? `\\${name}` : full;
  const anchor = `${LABELS[kind]}:${full}`;
  if (!anchors(latex).has(anchor)) tree.mark({ type: 'anchor', name: anchor });
  anchors(latex).add(anchor);
  if (kind === 'Environment') tree.text('\\begin{');
  const described = kind === 'Command' ? 'macro' : kind.toLowerCase();
  tree.inline({ type: 'description', kind: described, name: shown, children: [] });
  latex.run('{\\bfseries\\color{Definition}', stringTokens(shown), '}');
  if (kind === 'Environment') tree.text('}');
  latex.run(braced(parameters));
  if (remark?.length) latex.run('\\quad\\textrm{(', braced(remark), ')}');
  if (kind === 'Environment') {
    latex.run('\\newline\\hspace*{1em}\\meta{environment content}\\newline');
    tree.text(`\\end{${name}}`);
  }
  tree.endParagraph();
}

function beginEntries(latex: Latex, kind: Kind, entries: readonly Entry[]): () => void {
  const { tree } = latex;
  latex.engine.grouped(() => {
    const head = tree.open({ type: 'group', role: 'syntax', children: [] });
    latex.run('\\ttfamily\\raggedright\\parindent\\z@\\parskip\\z@');
    for (const entry of entries) setHead(latex, kind, entry);
    tree.close(head);
  });
  const body = tree.open({ type: 'blockquote', children: [] });
  tree.afterHeading();
  return () => tree.close(body);
}

function entryFrom(latex: Latex, ...lists: (Tokens | undefined)[]): Entry {
  const given = lists.flatMap((list) => [...Settings.of(latex, list).values]);
  const settings = new Settings(latex, given);
  return {
    name: settings.string('doc name') ?? '',
    parameters: settings.tokens('doc parameter'),
    path: settings.string('doc keypath'),
    remark: settings.tokens('doc description'),
  };
}

function defineEntries(latex: Latex, kind: Kind): void {
  for (const name of [`doc${kind}`, `doc${kind}*`]) {
    latex.defineEnvironment(name, [], () => {
      const [path] = kind === 'Key' ? latex.read(['optionalString']) : [];
      const [, own, parameters] = latex.read(['optional', 'string', 'tokens']);
      const [remark] = kind === 'Key' ? latex.read(['tokens']) : [];
      return beginEntries(latex, kind, [{ name: own, parameters, path, remark }]);
    });
  }
  latex.defineEnvironment(`doc${kind}s`, ['optional', 'tokens'], (shared, list) => {
    const entries = topGroups(list).map((own) => entryFrom(latex, shared, own));
    return beginEntries(latex, kind, entries.length > 0 ? entries : [entryFrom(latex, shared)]);
  });
  latex.defineCommand(`ref${kind.slice(0, 3)}`, ['star', 'string'], (_star, name) => {
    latex.tree.inline({ type: 'inlineCode', value: kind === 'Command' ? `\\${name}` : name });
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

export function tcolorboxDocumentation(latex: Latex): void {
  if (!latex.isDefined('meta')) installMarkup(latex);
  installArgumentMarkup(latex);
  installNames(latex);
  for (const kind of ['Command', 'Environment', 'Key'] as const) defineEntries(latex, kind);
  for (const [star, kinds] of [
    ['', []],
    ['*', ['tokens']],
  ] as const) {
    latex.defineEnvironment(`dispExample${star}`, kinds, () =>
      showExample(latex, readExample(latex)),
    );
    latex.defineEnvironment(`dispListing${star}`, kinds, () =>
      addVerbatim(latex, readExample(latex), { lang: 'tex' }),
    );
  }
}
