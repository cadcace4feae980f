import type { Group } from '../../tex/scope.ts';
import { cs, nameOf, nesting } from '../../tex/tokens.ts';
import { findMeaning } from '../recovery/implied.ts';
import type { Latex } from '../latex.ts';
import { suggestionFor } from '../recovery/unknown.ts';
import { readUnknownBody } from '../recovery/examples.ts';
import { restoreBoundEnvironment } from '../unbound/replaced-commands.ts';
import { nameTokens } from '../name-tokens.ts';
import { leaveIncludedDocument } from './included-documents.ts';
import { hookTokens } from './hooks.ts';
import { currentEnvironment, environmentOf, environments } from './open-environments.ts';

export function beginEnvironment(latex: Latex, name: string): void {
  const { engine } = latex;
  // A collection of documents may define this environment again, for its parts.
  const isPart = latex.phase === 'document' && engine.meaningOf(name)?.kind === 'macro';
  if (name === 'document' && !isPart) return latex.push([cs('document')]);
  if (!engine.meaningOf(name)) findMeaning(latex, cs(name));
  if (name !== 'document') restoreBoundEnvironment(latex, name);
  latex.run(hookTokens(latex, `env/${name}/before`));
  const group = engine.beginGroup('semisimple');
  group.opened = engine.commandPlace ?? group.opened;
  environments.set(group, { name, frames: latex.tree.depth });
  latex.setMacro('@currenvir', nameTokens(name));
  if (engine.meaningOf(name)) return latex.push(hookTokens(latex, `env/${name}/begin`), [cs(name)]);
  const suggestion = suggestionFor(latex, name, 'end');
  if (suggestion) latex.report('misspelt-environment', { name, suggestion }, group.opened);
  else latex.report('unknown-environment', { name }, group.opened);
  if (!suggestion) readUnknownBody(latex, name);
}

/** Ends groups until `depth` are left, reporting the environments among them as unclosed. */
export function endEnvironmentsTo(latex: Latex, depth: number, isAtEnd = false): void {
  const { engine, tree } = latex;
  while (engine.scope.depth > depth) {
    const group = engine.scope.current as Group;
    const environment = environments.get(group);
    if (environment) {
      latex.report('unclosed-environment', { name: environment.name }, group.opened);
      tree.closeTo(environment.frames);
    } else if (group.isWritten && isAtEnd && group.kind === 'semisimple') {
      latex.report('group-left-open', {}, group.opened);
    } else if (group.isWritten) {
      latex.report('unclosed-group', { line: group.opened?.line ?? 0 }, group.opened);
    }
    engine.endGroupsTo(engine.scope.depth - 1);
  }
}

function closeEnvironment(latex: Latex, name: string): void {
  const { engine, tree } = latex;
  const { groups } = engine.scope;
  // Some environments end their group early and open another under the same name.
  const isCurrent =
    engine.scope.current?.kind === 'semisimple' && currentEnvironment(latex) === name;
  const index = isCurrent
    ? groups.length - 1
    : groups.findLastIndex((group) => environments.get(group)?.name === name);
  const group = groups[index];
  if (!group) return latex.report('unopened-environment', { name });
  endEnvironmentsTo(latex, index + 1);
  tree.closeTo(environments.get(group)?.frames ?? tree.depth);
  const after = hookTokens(latex, `env/${name}/after`);
  // Code in the hook may look for the end of this test, to see what follows the environment.
  if (after.length > 0) latex.push(after, `\\if${latex.flag('@ignore')}\\ignorespaces\\fi`);
  else if (latex.flag('@ignore')) latex.push('\\ignorespaces');
  latex.setFlag('@ignore', false, true);
  engine.endGroup();
}

export function endEnvironment(latex: Latex, name: string): void {
  if (
    name === 'document' &&
    !latex.engine.scope.groups.some((group) => environmentOf(group) === name)
  ) {
    if (!leaveIncludedDocument(latex)) latex.push([cs('enddocument')]);
    return;
  }
  const closing = latex.engine.meaningOf(`end${name}`) ? [cs(`end${name}`)] : [];
  const check = latex.action(() => closeEnvironment(latex, name));
  latex.push(hookTokens(latex, `env/${name}/end`), closing, [check]);
}

export function installEnvironments(latex: Latex): void {
  const { engine } = latex;
  latex.defineMacros({ '@currenvir': 'document', '@currenvline': '' });
  latex.defineCommand('begin', ['string'], (name) => beginEnvironment(latex, name));
  latex.defineCommand('end', [], () => {
    // Plain TeX's \end, which an installer finishes with, has no argument.
    const following = engine.peek();
    if (latex.phase === 'start' && nesting(following) <= 0 && nameOf(following) !== ' ') {
      engine.finished = true;
    } else endEnvironment(latex, latex.read(['string'])[0]);
  });
  latex.ignore('@checkend', ['tokens']);
}
