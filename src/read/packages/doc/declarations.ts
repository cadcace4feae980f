// `\NewDocElement`, with the steps of doc's that classes extend or replace.
import { onHook } from '../../latex/kernel/hooks.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import { keyValues } from '../../latex/key-values.ts';
import type { Latex } from '../../latex/latex.ts';
import { namePatterns } from '../../latex/name-patterns.ts';
import { isRunningFile } from '../../latex/unbound/run-file.ts';
import { readDelimited } from '../../tex/arguments.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, sourceText, type Tokens } from '../../tex/tokens.ts';
import { defineElement, type Element, type Options } from './elements.ts';

/** These keys are empty when they stand alone, where the others are true. */
const TEXT_KEY = /^(?:idxtype|idxgroup|printtype)$/;

export function declaredElement(options: Options, type: string, environment: string): Element {
  const inParentheses = (text: string | undefined): string | undefined => text && `(${text})`;
  return {
    type,
    environment,
    macroLike: options.get('macrolike') === 'true' || options.get('envlike') === 'false',
    printed: inParentheses(options.get('printtype')),
    indexed: inParentheses(options.get('idxtype') ?? environment),
    group: options.get('idxgroup') ?? `${environment}s`,
    onlyGrouped: options.get('toplevel') === 'false' || options.get('notoplevel') === 'true',
    defaults: options,
  };
}

function declare(latex: Latex, list: Tokens, type: string, environment: string): void {
  const options = new Map(
    keyValues(list).map(({ key, value }) => [
      key,
      value ? sourceText(value) : TEXT_KEY.test(key) ? '' : 'true',
    ]),
  );
  const element = declaredElement(options, type, environment);
  defineElement(latex, element);
  // A class may make the commands for the index in its own way.
  const maker = `doc@createspecial${element.macroLike ? 'macrolike' : ''}indexes`;
  if (latex.engine.meaningOf(maker)?.kind !== 'macro') return;
  latex.setFlag('doc@toplevel', !element.onlyGrouped);
  const parts = [type, options.get('idxtype') ?? environment, element.group ?? ''];
  latex.run([cs(maker), ...parts.flatMap((part) => braced(tokenize(part)))]);
}

/** What a class's own commands for the index call. */
function installInternals(latex: Latex): void {
  latex.defineFlags('doc@noindex doc@noprint doc@toplevel doc@macrolike doc@reportchangedates');
  latex.register('@temptokenb', 'toks');
  latex.ignore('doc@createspecialindexes doc@createspecialmacrolikeindexes', [
    'tokens',
    'tokens',
    'tokens',
  ]);
  latex.defineMacros({
    '@nameedef#1': '\\expandafter\\edef\\csname#1\\endcsname',
    'doc@providetarget': '',
    'doc@handleencap#1': '\\encapchar#1',
  });
  latex.defineCommand('@SpecialIndexHelper@', [], () => {
    const name = sourceText(readDelimited(latex.engine, [cs('@nil')]));
    latex.setMacro('@gtempa', name.trim().replace(/^\\/, ''), true);
  });
  // The last two steps of `\@NewDocElement`. The second makes the whole element.
  latex.ignore('doc@createdescribe', ['tokens']);
  latex.defineCommand('doc@createenv', ['string', 'string', 'string'], (test, type, name) => {
    const options = new Map(
      ['idxtype', 'idxgroup', 'printtype'].map((key) => [
        key,
        sourceText(expansionOf(latex, `doc@${key}`)),
      ]),
    );
    options
      .set('macrolike', String(test === 'TT'))
      .set('toplevel', String(latex.flag('doc@toplevel')));
    defineElement(latex, declaredElement(options, type, name));
  });
  if (!isRunningFile(latex)) return;
  latex.run(String.raw`\csname keys_define:nn\endcsname{doc}{noindex.legacy_if_set:n=doc@noindex,
    noprint.legacy_if_set:n=doc@noprint,macrolike.legacy_if_set:n=doc@macrolike,
    toplevel.legacy_if_set:n=doc@toplevel,idxtype.tl_set:N=\doc@idxtype,idxgroup.tl_set:N=\doc@idxgroup,
    printtype.tl_set:N=\doc@printtype,unknown.code:n=}`);
}

/** A class that is missing has most likely declared what `\DescribeOption` or `\DescribeMacros` names. */
function guessElement(latex: Latex, command: string): void {
  const type = command.replace(/^Describe|s$/g, '');
  if (!latex.isDefined(`Describe${type}`)) {
    const environment = type.toLowerCase();
    const taken = [environment, `end${environment}`].map(
      (name) => [name, latex.engine.meaningOf(name)] as const,
    );
    defineElement(latex, { type, environment });
    for (const [name, meaning] of taken) if (meaning) latex.engine.define(name, meaning);
  }
  latex.alias(command, `Describe${type}`);
}

export function installDeclarations(latex: Latex): void {
  onHook(latex, 'begindocument', () => {
    if (!latex.reported.has('unknown-class')) return;
    namePatterns(latex).set(/^Describe[A-Z][a-zA-Z]+$/, (command) => guessElement(latex, command));
  });
  latex.defineCommand('doc@declareelement', ['tokens', 'string', 'string'], (list, type, name) =>
    declare(latex, list, type, name),
  );
  latex.defineMacros({ '@NewDocElement#1#2#3': '\\doc@declareelement{#1}{#2}{#3}' });
  const kinds = ['optional', 'tokens', 'tokens'] as const;
  latex.defineCommand('NewDocElement', kinds, '\\@NewDocElement{#1}{#2}{#3}');
  latex.alias('RenewDocElement', 'NewDocElement');
  latex.defineCommand(
    'ProvideDocElement',
    kinds,
    '\\@ifundefined{#3}{\\@NewDocElement{#1}{#2}{#3}}{}',
  );
  installInternals(latex);
}
