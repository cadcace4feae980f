// Procedures, variables and the other named things of a Tcl program.
import type { Code, Latex } from '../../latex/latex.ts';
import { braced, type Tokens } from '../../tex/tokens.ts';
import { beginDefinition } from '../doc/definition.ts';
import { isIndexing } from '../makeidx/entries.ts';
import { keyOf } from '../xdoc/entries.ts';
import { plainName } from '../xdoc/harmless.ts';
import { indexing } from '../xdoc/index.ts';
import { identify, index, kindFor, type Level, levelSource, mono } from './entries.ts';
import { nameLevel, namespaceLevel } from './entries.ts';
import { defaultNamespace, namespaceFor, readCodeIn, readName } from './namespaces.ts';
import { readNamespace, tex } from './namespaces.ts';

interface Wording {
  /** Follows the name in the margin. */
  margin: Code;
  /** The word for it in the index, and after its name in the change history. */
  type: Code;
  history: Code;
  /** A level below the namespace in the index. */
  detail?: Level;
  /** Completes the name, for an entry of an array. */
  subscript?: Tokens;
}

function plainWording(type: Code, history = type): Wording {
  return { margin: tex(' \\normalfont(', type, ')'), type, history: tex(' ', history) };
}

function beginNamed(latex: Latex, kind: string, readWording: () => Wording): () => void {
  const namespace = readNamespace(latex) ?? defaultNamespace(latex);
  const name = readName(latex);
  const { margin, type, history, detail, subscript = [] } = readWording();
  // A constructor or a destructor has no name of its own.
  const called = name.length > 0 ? name : tex(type);
  const identity = identify(latex, kind, tex(called, subscript), namespace);
  const whole = name.length > 0 ? tex('\\buildname', braced(namespace), braced(name)) : namespace;
  const first: Level = name.length > 0 ? nameLevel(name, tex(type)) : [called, called];
  const base = tex('\\TD@main@index', braced(namespace), braced(called), braced(tex(type)));
  latex.setMacro('TDMainIndexBase', base);
  readCodeIn(latex, identity.namespace ?? '');
  return beginDefinition(latex, {
    identity,
    head: tex('\\MacroFont', whole, margin),
    index: () =>
      index(latex, 'definition', [first, namespaceLevel(namespace), ...(detail ? [detail] : [])]),
    subject: keyOf(
      latex,
      'changes',
      tex(whole, subscript),
      tex(mono(tex(whole, subscript)), history),
    ),
  });
}

/** `\TD@main@index`. An environment of a class's own is known by the name that it indexes so. */
function indexDefinition(
  latex: Latex,
  given: Tokens,
  name: Tokens,
  type: Tokens,
  more: Tokens,
): void {
  const namespace = namespaceFor(latex, given);
  const { definition } = indexing(latex);
  if (definition && more.length === 0) {
    Object.assign(definition, identify(latex, kindFor(latex.string(type)), name, namespace));
    readCodeIn(latex, definition.namespace ?? '');
  }
  if (!isIndexing(latex)) return;
  const levels = [nameLevel(name, type), namespaceLevel(namespace)].map(levelSource);
  latex.run('\\XDMainIndex', braced(tex(...levels, more)));
}

function installTclNames(latex: Latex): void {
  const defineNamed = (kind: string, readWording: () => Wording): void =>
    latex.defineEnvironment(kind, [], () => beginNamed(latex, kind, readWording));
  defineNamed('proc', () => plainWording('proc'));
  defineNamed('variable', () => plainWording('var.', 'variable'));
  defineNamed('arrayvar', () => {
    const [entries] = latex.read(['optional']);
    if (!entries) return plainWording('array');
    return {
      ...plainWording('array'),
      margin: tex('\\allowbreak({\\meta@font@select', entries, '})'),
      detail: [entries, tex('\\textit', braced(entries), ' entries')],
    };
  });
  defineNamed('arrayentry', () => {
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
  latex.defineEnvironment('tclcommand', ['tokens'], (type) =>
    beginNamed(latex, 'command', () => plainWording(type)),
  );
}

function installCNames(latex: Latex): void {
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

export function installNames(latex: Latex): void {
  installTclNames(latex);
  installCNames(latex);
  latex.defineCommand('TD@main@index', ['tokens', 'tokens', 'tokens', 'tokens'], (...parts) =>
    indexDefinition(latex, ...parts),
  );
  latex.defineMacros({ TDMainIndexBase: '\\XDMainIndex' });
  // It lets a name break inside, which the margin and the index allow anyway.
  latex.ignore('TDPrintCharBreakable');
}
