// Namespaces. The default one lives in `\TD@namespace`, where classes built on tclldoc change it.
import { perDocument } from '../../latex/binding.ts';
import { expandProtected, expansionOf } from '../../latex/kernel/programming.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { readDelimited } from '../../tex/arguments.ts';
import type { Meaning } from '../../tex/meanings.ts';
import { Cell } from '../../tex/scope.ts';
import { tokenize } from '../../tex/source.ts';
import { cs, other, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { harmless, plainName } from '../xdoc/harmless.ts';

interface CodeNamespace {
  name: string;
  /** The name holds for as long as `\TD@namespace` keeps this meaning. */
  under: Meaning | undefined;
}

const chosenForCode = perDocument(() => new Cell<CodeNamespace | undefined>(undefined));

export function tex(...parts: Code[]): Token[] {
  return parts.flatMap((part) => (typeof part === 'string' ? tokenize(part) : part));
}

function withSeparators(namespace: Tokens): Token[] {
  const result: Token[] = [];
  for (const token of namespace) {
    if (token === other(':') && result.at(-1) === token)
      result.splice(-1, 1, cs('namespaceseparator'));
    else result.push(token);
  }
  return result;
}

/** A namespace as a class hands it on. `\NoValue` at its start stands for the global one. */
function withoutNoValue(latex: Latex, namespace: Tokens): Tokens {
  const marks = [[cs('NoValue')], expansionOf(latex, 'NoValue')];
  const mark = marks.find((each) => each.every((token, i) => token === namespace[i]));
  return mark?.length ? namespace.slice(mark.length + 1) : namespace;
}

export function defaultNamespace(latex: Latex): Tokens {
  return withoutNoValue(latex, expansionOf(latex, 'TD@namespace'));
}

/** The namespace that an argument of `\buildname` or `\TD@main@index` stands for. */
export function namespaceFor(latex: Latex, given: Tokens): Tokens {
  const isDefault = given.length === 1 && given[0] === cs('NoValue');
  return isDefault ? defaultNamespace(latex) : withoutNoValue(latex, given);
}

export function readCodeIn(latex: Latex, name: string): void {
  const under = latex.engine.meaningOf('TD@namespace');
  latex.engine.scope.set(chosenForCode(latex), { name, under });
}

/** The namespace that code is read in: that of the definition around it, or else the default. */
export function codeNamespace(latex: Latex): string {
  const chosen = chosenForCode(latex).value;
  if (chosen && chosen.under === latex.engine.meaningOf('TD@namespace')) return chosen.name;
  const name = plainName(latex, defaultNamespace(latex));
  readCodeIn(latex, name);
  return name;
}

export function readName(latex: Latex): Tokens {
  return harmless(latex, latex.read(['tokens'])[0]);
}

export function readNamespace(latex: Latex): Tokens | undefined {
  const [given] = latex.read(['optional']);
  return given && harmless(latex, given);
}

export function installNamespaces(latex: Latex): void {
  latex.setMacro('TD@namespace', []);
  latex.defineCommand('setnamespace', [], () =>
    latex.setMacro('TD@namespace', withSeparators(readName(latex))),
  );
  latex.defineExpandable('TD@convert@colons', [], () =>
    withSeparators(readDelimited(latex.engine, [other(':'), other(':'), cs('relax')])),
  );
  latex.defineExpandable('buildname', ['tokens', 'tokens'], (given, name) => {
    const namespace = namespaceFor(latex, given);
    if (expandProtected(latex, namespace).length === 0) return name;
    return tex(withSeparators(namespace), '\\namespaceseparator', name);
  });
  latex.defineMacros({ namespaceseparator: '::\\allowbreak' }, { protected: true });
  if (!latex.isDefined('namespacephrase'))
    latex.setMacro('namespacephrase', stringTokens('namespace'));
}
