import { INCH } from '../../../tree/layout.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Definition } from '../../../tree/types.ts';
import { perDocument, type PackageEntry } from '../../latex/binding.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { delimitersOf, withSlots } from '../../tex/meanings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, nameOf, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { addChange, readChange } from '../doc/changes.ts';
import {
  addDescription,
  beginDefinition,
  changeSubject,
  currentDefinition,
  marginText,
} from '../doc/definition.ts';
import { defineElement, ENVIRONMENT } from '../doc/elements.ts';
import { setFileInfo } from '../doc/input.ts';
import { beginFilePart, installInclusion } from '../ltxdoc.ts';
import { installEntries, keyOf } from './entries.ts';
import { installGrabbers } from './grabbers.ts';
import { installHarmlessStrings, plainName } from './harmless.ts';

const MOST_PARAMETERS = 9;

/** The definition whose index entries an environment of the document's own is making. */
export const indexing = perDocument((): { definition?: Definition } => ({}));

const namedChanges = perDocument(() => new Map<string, Tokens[]>());

/** Defines `command` to grab its arguments, and then to run `body` with them. */
function defineGrabbing(
  latex: Latex,
  command: Token,
  grabbers: Tokens,
  count: number,
  body: Tokens,
): void {
  const worker = cs(`\\${nameOf(command)}`);
  const parameters = Math.min(Math.max(count, 0), MOST_PARAMETERS);
  const delimiters = delimitersOf(tokenize('#1'.repeat(parameters)));
  latex.engine.define(worker, {
    kind: 'macro',
    text: { delimiters, body: withSlots(body, parameters) },
  });
  latex.setMacro(command, [cs('XD@grab@arguments'), worker, ...braced(grabbers)]);
}

function installDeclarations(latex: Latex): void {
  const parts = ['tokens', 'tokens', 'tokens', 'tokens'] as const;
  latex.defineCommand('XD@define', ['string', ...parts], (kind, head, index, changes, settings) => {
    // An environment may leave its changes to the one around it.
    const inherits = changes[0] === cs('saved@macroname');
    const outer = inherits ? changeSubject(latex).value : undefined;
    const [sort, shown] = inherits
      ? [head, head]
      : latex.engine.isolated(changes, () => latex.read(['tokens', 'tokens']));
    const name = inherits ? plainText(marginText(latex, head)) : plainName(latex, sort);
    beginDefinition(latex, {
      identity: { kind, name },
      head,
      index() {
        indexing(latex).definition = currentDefinition(latex).value;
        latex.run(index);
        indexing(latex).definition = undefined;
      },
      subject: outer ?? keyOf(latex, 'changes', inherits ? stringTokens(name) : sort, shown),
    });
    latex.push(settings);
  });
  latex.defineCommand(
    'NewMacroEnvironment',
    ['star', 'string', 'tokens', 'number', ...parts],
    (_star, name, grabbers, count, ...code) => {
      const body = [stringTokens(name), ...code].flatMap(braced);
      defineGrabbing(latex, cs(name), grabbers, count, [cs('XD@define'), ...body]);
      latex.setMacro(`end${name}`, []);
    },
  );
  latex.defineCommand(
    'NewDescribeCommand',
    ['name', 'tokens', 'number', 'tokens'],
    (command, grabbers, count, body) =>
      defineGrabbing(latex, command, grabbers, count, [
        cs('leavevmode'),
        ...body,
        cs('ignorespaces'),
      ]),
  );
  latex.defineCommand('GenericDescribePrint', ['tokens'], (head) => {
    const children = marginText(latex, head);
    latex.tree.inline({ type: 'description', kind: 'name', name: plainText(children), children });
  });
  latex.defineMacros({
    'XDToMargin#1': '#1',
    'XDParToMargin#1': '#1',
    'IfOddPageSituation#1#2': '#2',
  });
}

function installElements(latex: Latex): void {
  defineElement(latex, { ...ENVIRONMENT, printed: '', indexed: '(environment)' });
  defineElement(latex, {
    type: 'XD@Option',
    environment: 'option',
    printed: 'option',
    indexed: 'option',
    group: 'options',
  });
  defineElement(latex, {
    type: 'XD@Switch',
    environment: 'switch',
    printed: 'switch',
    indexed: 'switch',
    group: 'switches',
  });
  latex.alias('describeoption', 'DescribeXD@Option');
  latex.alias('XD@indexswitch', 'SpecialMainXD@SwitchIndex');
  latex.defineMacros({
    'SpecialMainXD@SwitchIndex#1': String.raw`\XD@indexswitch{#1}\XD@switchpart{if#1}\XD@switchpart{#1true}\XD@switchpart{#1false}`,
    'XD@switchpart#1': String.raw`\expandafter\SpecialMainIndex\expandafter{\Bslash#1}\DoNotIndexHarmless{#1}`,
    MetaNormalfont: '\\def\\meta@font@select{\\normalfont\\itshape}',
  });
  latex.run(
    String.raw`\NewDescribeCommand\describecsfamily{\XD@grab@harmless{}}{1}{\XD@describefamily{#1}}`,
  );
  latex.defineCommand('XD@describefamily', ['tokens'], (name) => {
    const shown = [...tokenize('\\MetaNormalfont\\ttfamily\\Bslash'), ...name];
    addDescription(latex, { kind: 'macro', name: `\\${plainName(latex, name)}` }, [
      cs('MacroFont'),
      ...shown,
    ]);
    latex.run(
      '\\MakeSortKey\\@tempa',
      braced(name),
      '{}\\IndexEntry{\\LevelSorted{\\@tempa}{\\ttfamily\\Bslash',
      name,
      '}}{usage}{}',
    );
  });
}

function installNamedChanges(latex: Latex): void {
  latex.defineCommand(
    'definechange',
    ['string'],
    (name) => void namedChanges(latex).set(name, readChange(latex)),
  );
  latex.defineCommand('usechange', ['string'], (name) => {
    const change = namedChanges(latex).get(name);
    if (change) addChange(latex, change);
    else latex.report('undefined-reference', { name });
  });
  latex.defineMacros({ 'uintver#1': '\\number#1' });
}

function bindXdoc(latex: Latex, options: readonly string[]): void {
  loadPackage(latex, 'doc');
  if (options.includes('dolayout') && latex.flag('@twoside')) {
    const spare = latex.length('paperwidth') - latex.length('textwidth') - 2 * INCH;
    latex.setLength('oddsidemargin', spare - latex.length('evensidemargin'));
  }
  installHarmlessStrings(latex);
  installGrabbers(latex);
  installEntries(latex);
  installDeclarations(latex);
  installElements(latex);
  installNamedChanges(latex);
  const hasParts = options.includes('fileispart') || options.includes('olddocinclude');
  installInclusion(latex, hasParts ? beginFilePart : () => {});
  latex.defineCommand('setfileinfo', ['optionalString'], (info = '') => setFileInfo(latex, info));
  latex.alias('c@codelineno', 'c@CodelineNo');
  latex.defineMacros({
    thecodelineno: '\\@arabic\\c@codelineno',
    PrintCodelineNo: '\\normalfont\\scriptsize\\thecodelineno',
    syncexternalxref: '',
    'SendExternalXRefMsg#1#2': '',
  });
}

export const xdoc: PackageEntry = {
  files: 'xdoc2.sty',
  state: 'bound',
  binding: bindXdoc,
};
