// The commands of cnltx-doc that manuals use most, for a machine that lacks the class.
import { words } from '../../latex/binding.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { loadClass, loadPackages } from '../../latex/kernel/packages.ts';
import { addVerbatim } from '../../latex/kernel/verbatim.ts';
import { commaItems } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { Defaults, parseSettings, Settings } from '../../latex/settings.ts';
import { takeCharacter } from '../../tex/arguments.ts';
import { braced, cs, nesting, other, type Tokens } from '../../tex/tokens.ts';
import { installDescribedItems } from '../doc/described-items.ts';
import { addCommandName, addVariable } from '../doc/markup.ts';
import { addExample, readExample } from '../listings/examples.ts';

function installMarkup(latex: Latex): void {
  latex.defineCommand('cs', ['star', 'tokens'], (_star, name) => addCommandName(latex, name));
  latex.defineCommand('meta', ['tokens'], (text) => addVariable(latex, '⟨', text, '⟩'));
  for (const name of words('code env option module'))
    latex.defineCommand(name, ['star', 'tokens'], '\\texttt{#1}');
  for (const name of words('pkg cls bnd'))
    latex.defineCommand(name, ['star', 'tokens'], '\\textsf{#1}');
  for (const [name, forms] of Object.entries({
    key: ['\\marg', '\\meta'],
    keyis: ['\\Marg', '\\code'],
  })) {
    latex.defineCommand(name, ['star'], () => {
      const form = forms[takeCharacter(latex.engine, '-') ? 1 : 0] as string;
      const [key, value] = latex.read(['tokens', 'tokens']);
      latex.push('\\code{', key, ' = }', form, braced(value));
    });
  }
  latex.defineCommand('choices', ['tokens'], (list) => {
    const parted = commaItems(list).flatMap((item) => [other('|'), ...item]);
    latex.push('\\code', braced(parted.slice(1)));
  });
  latex.defineCommand('choicekey', ['star', 'tokens', 'tokens'], '\\code{#1 = }\\choices{#2}');
  latex.defineCommand('boolkey', ['star', 'tokens'], '\\choicekey{#1}{\\default{true},false}');
  latex.defineCommand('beginenv', ['star'], '\\cs{begin}');
  latex.defineCommand('endenv', ['star'], '\\cs{end}');
  for (const [name, [open, close]] of Object.entries({ m: ['\\{', '\\}'], o: '[]', d: '()' })) {
    latex.defineCommand(`${name}arg`, ['tokens'], `\\code{${open}}\\meta{#1}\\code{${close}}`);
    latex.defineCommand(`${name.toUpperCase()}arg`, ['tokens'], `\\code{${open}#1${close}}`);
  }
  latex.defineCommand('needpackage', ['optional', 'tokens'], '\\pkg{#2}');
  latex.defineCommand('name', ['star', 'tokens'], '#1');
  latex.alias('needclass', 'needpackage');
  latex.defineMacros({
    'meta@font@select': '\\normalfont\\itshape',
    textsu: '\\textsuperscript',
    codefont: '\\ttfamily',
    verbcode: '\\lstinline',
    sarg: '\\code{*}',
    default: '\\underline',
    ctan: 'CTAN',
    lppl: 'LPPL',
    'email#1': '\\href{mailto:#1}{\\code{#1}}',
    'website#1': '\\href{http://#1/}{\\code{#1}}',
    'securewebsite#1': '\\href{https://#1/}{\\code{#1}}',
    'newpackagename#1#2': '\\def#1{\\textsc{#2}}',
    'sinceversion#1': '\\marginpar{\\footnotesize Introduced in version~#1}',
    'changedversion#1': '\\marginpar{\\footnotesize Changed in version~#1}',
    expandable: '\\def\\cnltx@sign{\\gdef\\cnltx@sign{}*\\,}',
    unexpandable: '\\expandable',
    'cnltx@sign': '',
  });
  latex.defineCommand('license', ['star', 'optional'], () => latex.leaveOut('\\license', 'words'));
}

function installLists(latex: Latex): void {
  const endHead = '\\@ifnextchar\\Default{}{\\@ifnextchar\\Module{}{\\newline}}';
  const item = (kind: string, name: Tokens, ...head: (Tokens | string)[]): void =>
    latex.push(`\\@describeitem{${kind}}`, braced(name), '\\item\\cnltx@sign', ...head, endHead);
  const kinds = ['star', 'tokens', 'optional'] as const;
  latex.defineCommand('command', kinds, (_star, name, rest = []) =>
    item('macro', [other('\\'), ...name], '\\cs', braced(name), rest),
  );
  latex.defineCommand('environment', kinds, (_star, name, rest = []) =>
    item('environment', name, '\\cs{begin}\\Marg', braced(name), rest),
  );
  const options = {
    opt: 'option',
    keyval: 'key',
    keylit: 'keyis',
    keychoice: 'choicekey',
    keybool: 'boolkey',
  };
  for (const [command, form] of Object.entries(options)) {
    latex.defineCommand(command, ['star'], () => {
      const dash = takeCharacter(latex.engine, '-') ? '-' : '';
      const [name] = latex.read(['tokens']);
      const value = /^(?:opt|keybool)$/.test(command) ? [] : braced(latex.read(['tokens'])[0]);
      item('option', name, `\\${form}${dash}`, braced(name), value);
    });
  }
  latex.defineCommand('Default', ['star'], (staysOnLine) => {
    const isRequired = takeCharacter(latex.engine, '!');
    const value = nesting(latex.engine.peek()) > 0 ? latex.read(['tokens'])[0] : undefined;
    const text = value
      ? ['Default: \\code', braced(value)]
      : [isRequired ? '(required)' : '(initially empty)'];
    latex.push('\\hfill ', ...text, staysOnLine ? '' : '\\newline\\ignorespaces');
  });
  latex.defineCommand('Module', ['star'], () => {
    takeCharacter(latex.engine, '!');
    latex.push('\\marginpar{\\code', braced(latex.read(['tokens'])[0]), '}', endHead);
  });
  for (const name of words('commands options environments cnltxlist')) {
    latex.defineMacros({
      [name]: '\\list{}{\\leftmargin1em\\itemindent-1em\\labelwidth\\z@\\labelsep\\z@}',
      [`end${name}`]: '\\endlist',
    });
  }
}

function addTitle(latex: Latex, keys: Settings): void {
  const name = keys.tokens('package') ?? keys.tokens('class') ?? keys.tokens('name');
  if (!name) return;
  const authors = commaItems(keys.tokens('authors') ?? []).flatMap((each) => [cs('and'), ...each]);
  const parts = {
    title: keys.tokens('title') ?? name,
    subtitle: keys.tokens('subtitle') ?? keys.tokens('info'),
    author: authors.slice(1),
    date: [...(keys.tokens('version') ?? []), cs('quad'), ...(keys.tokens('date') ?? [])],
  };
  for (const [part, text] of Object.entries(parts)) latex.setMacro(`@${part}`, text ?? []);
  const centred = words('url email abstract').flatMap((key) => {
    const text = keys.tokens(key);
    return text
      ? [`\\begin{center}${key === 'abstract' ? '' : `\\${key}`}`, braced(text), '\\end{center}']
      : [];
  });
  latex.run('\\maketitle', ...centred, '\\tableofcontents');
}

export function bindSubstitute(latex: Latex): void {
  loadClass(latex, 'scrartcl');
  loadPackages(latex, 'etoolbox xcolor listings hyperref multicol marginnote');
  installDescribedItems(latex);
  installMarkup(latex);
  installLists(latex);
  const defaults = new Defaults(latex);
  latex.defineCommand('setcnltx', ['tokens'], (list) => {
    const settings = parseSettings(latex, list);
    defaults.add(settings);
    const name = settings.find(([key]) => /^(?:package|class|name)$/.test(key))?.[1];
    if (name && !latex.isDefined(latex.string(name)))
      latex.run('\\newpackagename', [cs(latex.string(name))], braced(name));
  });
  onHook(latex, 'begindocument/end', () => addTitle(latex, defaults.with()));
  for (const name of ['example', 'sourcecode']) {
    latex.defineEnvironment(name, ['optionalOnLine'], (list) => {
      const [keys, lines] = [Settings.of(latex, list), readExample(latex)];
      const show = (): void => void addVerbatim(latex, lines, { lang: 'tex' });
      if (keys.isOn('compile'))
        latex.leaveOut('the result of an example that is compiled apart', 'words');
      if (name === 'sourcecode' || keys.isOn('code-only') || keys.isOn('compile')) show();
      else addExample(latex, { lines, show, place: keys.isOn('side-by-side') ? 'right' : 'below' });
    });
  }
}
