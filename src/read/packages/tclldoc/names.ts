// Procedures, variables and the other named things of a Tcl program.
import type { IndexKey } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Cell } from '../../tex/scope.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, other, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { indexName } from '../doc/cross-references.ts';
import { addDescription, beginDefinition, type Identity } from '../doc/definition.ts';
import { isIndexing } from '../makeidx/entries.ts';
import { keyOf } from '../xdoc/entries.ts';
import { harmless, plainName } from '../xdoc/harmless.ts';

/** What `\setnamespace` chose. */
const defaultNamespace = perDocument(() => new Cell<Tokens>([]));

/** The namespace that code is read in: that of the definition around it, or else the default. */
export const codeNamespace = perDocument(() => new Cell(''));

/** The environments, by the word that the margin and the index have for them. */
const KINDS = new Map([
  ['proc', 'proc'],
  ['var.', 'variable'],
  ['array', 'arrayvar'],
]);

function tex(...parts: Code[]): Token[] {
  const lists = parts.map((part) => (typeof part === 'string' ? tokenize(part) : part));
  return ([] as Token[]).concat(...lists);
}

const mono = (text: Tokens): Tokens => tex('\\texttt', braced(text));

function withSeparators(namespace: Tokens): Tokens {
  const result: Token[] = [];
  for (const token of namespace) {
    if (token === other(':') && result.at(-1) === token)
      result.splice(-1, 1, cs('namespaceseparator'));
    else result.push(token);
  }
  return result;
}

function qualified(namespace: Tokens, name: Tokens): Tokens {
  return namespace.length > 0 ? tex(withSeparators(namespace), '\\namespaceseparator', name) : name;
}

/** An index key as its sort text and what is shown. */
type Level = [sort: Tokens, shown: Tokens];

function nameLevel(name: Tokens, type: Tokens | undefined): Level {
  return [name, type ? tex(mono(name), ' (', type, ')') : mono(name)];
}

function namespaceLevel(namespace: Tokens): Level {
  return [namespace, tex(namespace.length > 0 ? mono(namespace) : 'global', ' \\namespacephrase')];
}

function index(latex: Latex, role: 'definition' | 'description', levels: Level[]): void {
  if (!isIndexing(latex)) return;
  indexName(
    latex,
    levels.map((level): IndexKey => keyOf(latex, 'index', ...level)),
    role,
  );
}

function identify(latex: Latex, kind: string, name: Tokens, namespace: Tokens): Identity {
  return { kind, name: plainName(latex, name), namespace: plainName(latex, namespace) };
}

function readName(latex: Latex): Tokens {
  return harmless(latex, latex.read(['tokens'])[0]);
}

function readNamespace(latex: Latex): Tokens | undefined {
  const [given] = latex.read(['optional']);
  return given && harmless(latex, given);
}

interface Wording {
  /** Follows the name in the margin. */
  margin: Code;
  /** The word for it in the index, and after its name in the change history. */
  type: string;
  history: string;
  /** A level below the namespace in the index. */
  detail?: Level;
  /** Completes the name, for an entry of an array. */
  subscript?: Tokens;
}

function defineNamed(latex: Latex, kind: string, readWording: () => Wording): void {
  latex.defineEnvironment(kind, [], () => {
    const namespace = readNamespace(latex) ?? defaultNamespace(latex).value;
    const name = readName(latex);
    const { margin, type, history, detail, subscript = [] } = readWording();
    const identity = identify(latex, kind, tex(name, subscript), namespace);
    const whole = tex('\\buildname', braced(namespace), braced(name));
    const levels = [
      nameLevel(name, tex(type)),
      namespaceLevel(namespace),
      ...(detail ? [detail] : []),
    ];
    latex.engine.scope.set(codeNamespace(latex), identity.namespace ?? '');
    return beginDefinition(latex, {
      identity,
      head: tex('\\MacroFont', whole, margin),
      index: () => index(latex, 'definition', levels),
      subject: keyOf(
        latex,
        'changes',
        tex(whole, subscript),
        tex(mono(tex(whole, subscript)), history),
      ),
    });
  });
}

function installDefinitions(latex: Latex): void {
  const plain = (type: string, history: string): Wording => ({
    margin: ` \\normalfont(${type})`,
    type,
    history: ` ${history}`,
  });
  defineNamed(latex, 'proc', () => plain('proc', 'proc'));
  defineNamed(latex, 'variable', () => plain('var.', 'variable'));
  defineNamed(latex, 'arrayvar', () => {
    const [entries] = latex.read(['optional']);
    if (!entries) return plain('array', 'array');
    return {
      ...plain('array', 'array'),
      margin: tex('\\allowbreak({\\meta@font@select', entries, '})'),
      detail: [entries, tex('\\textit', braced(entries), ' entries')],
    };
  });
  defineNamed(latex, 'arrayentry', () => {
    const entry = readName(latex);
    const subscript = tex('(', entry, ')');
    const detail = nameLevel(entry, undefined);
    return {
      margin: tex('\\allowbreak', subscript),
      type: 'array',
      history: '',
      detail,
      subscript,
    };
  });
  for (const thing of ['function', 'variable', 'type']) {
    latex.defineMacros({ [`C${thing}identifier#1`]: '\\textit{#1}' });
    latex.defineEnvironment(`C${thing}`, [], () => {
      const name = readName(latex);
      const identifier = tex(`\\C${thing}identifier`, braced(name));
      const shown = tex(identifier, ` (C~${thing})`);
      return beginDefinition(latex, {
        identity: { kind: `C${thing}`, name: plainName(latex, name) },
        head: tex('\\small', shown),
        index: () => index(latex, 'definition', [[name, shown]]),
        subject: keyOf(latex, 'changes', name, tex(identifier, ` C~${thing}`)),
      });
    });
  }
}

function describeString(latex: Latex, type: Tokens | undefined): void {
  const namespace = readNamespace(latex);
  const name = readName(latex);
  const word = type ? latex.string(type) : 'string';
  const whole = namespace ? tex('\\buildname', braced(namespace), braced(name)) : name;
  const head = tex('\\MacroFont', whole, type ? tex(' \\normalfont(', type, ')') : []);
  addDescription(latex, identify(latex, KINDS.get(word) ?? word, name, namespace ?? []), head);
  index(latex, 'description', [
    nameLevel(name, type),
    ...(namespace ? [namespaceLevel(namespace)] : []),
  ]);
  latex.push('\\ignorespaces');
}

function describeOption(latex: Latex, isSilent: boolean): void {
  const namespace = readNamespace(latex) ?? [];
  const command = readName(latex);
  const [type = tex('proc')] = latex.read(['optional']);
  const option = readName(latex);
  const identity = identify(latex, 'option', tex(command, ' ', option), namespace);
  addDescription(
    latex,
    identity,
    isSilent ? [] : tex('\\MacroFont', option, ' \\normalfont option'),
  );
  const optionLevel: Level = [option, tex(mono(option), ' option')];
  index(latex, 'description', [nameLevel(command, type), namespaceLevel(namespace), optionLevel]);
  latex.push('\\ignorespaces');
}

export function installNames(latex: Latex): void {
  const { scope } = latex.engine;
  installDefinitions(latex);
  latex.defineCommand('setnamespace', [], () => {
    const namespace = readName(latex);
    scope.set(defaultNamespace(latex), namespace);
    scope.set(codeNamespace(latex), plainName(latex, namespace));
  });
  latex.defineExpandable('buildname', ['tokens', 'tokens'], (namespace, name) =>
    qualified(namespace[0] === cs('NoValue') ? defaultNamespace(latex).value : namespace, name),
  );
  latex.defineMacros({ namespaceseparator: '::\\allowbreak' }, { protected: true });
  if (!latex.isDefined('namespacephrase'))
    latex.setMacro('namespacephrase', stringTokens('namespace'));
  latex.defineCommand('describestring', ['optional'], (type) => describeString(latex, type));
  latex.defineCommand('describeopt', ['star'], (isSilent) => describeOption(latex, isSilent));
}
