// `function` describes commands in the documentation, and `macro` holds their code.
import type { Group, Inline, SideHead } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { readDelimited } from '../../tex/arguments.ts';
import {
  active,
  braced,
  Catcode,
  cs,
  other,
  sourceText,
  stringTokens,
  type Tokens,
} from '../../tex/tokens.ts';
import { excludeFromIndex, indexName, macroKeys } from '../doc/cross-references.ts';
import { beginDefinitions, marginText } from '../doc/definition.ts';
import type { Options } from '../doc/elements.ts';
import { catalogue, END_STYLE } from './interface.ts';
import { nameLines, type NameLine } from './variants.ts';
import { isInternal, type Names, readNames } from './names.ts';

const MOST_NAMED_AT_END = 3;
const STARS = { full: '\u00a0⋆', restricted: '\u00a0☆' };
/** Internal names, and the stem that variants repeat, are set in grey. */
const GREY = '#6b6b6b';

/** The names of the `macro` environments that are open or lie in those that are. */
const nest = perDocument(() => ({ depth: 0, names: [] as string[] }));

const anchorOf = (name: string): string => `function:${name}`;

const inGrey = (latex: Latex, text: Tokens): Tokens =>
  braced([latex.action(() => latex.setStyle({ color: GREY })), ...text]);

function shownName(name: string, options: Options): Tokens {
  const isConditional =
    name.endsWith('TF') && ['TF', 'pTF', 'noTF'].some((key) => options.has(key));
  if (!isConditional) return [cs('MacroFont'), ...stringTokens(name)];
  return [
    cs('MacroFont'),
    ...stringTokens(name.slice(0, -2)),
    cs('textit'),
    ...braced(stringTokens('TF')),
  ];
}

function factsOf(options: Options): Pick<Group, 'added' | 'updated' | 'expandable'> {
  const [added, updated] = ['added', 'updated'].map((key) =>
    options.get(key)?.replaceAll('/', '-'),
  );
  const isFull = options.has('EXP') || options.has('pTF');
  const expandable = options.has('rEXP') ? 'restricted' : isFull ? 'full' : undefined;
  return {
    ...(added && { added }),
    ...(updated && { updated }),
    ...(expandable && { expandable }),
  };
}

function headOf(latex: Latex, kind: string, { written, options }: Names): SideHead {
  const { added, updated, expandable } = factsOf(options);
  const star = expandable ? STARS[expandable] : '';
  const shown = ({ names: [name = ''], compact }: NameLine): Tokens =>
    compact
      ? [
          ...inGrey(latex, shownName(compact.stem, options)),
          ...shownName(compact.signatures, options),
        ]
      : shownName(name, options);
  const lines = nameLines(written, options).map((line): Inline[] => [
    ...line.names.map((name): Inline => ({ type: 'description', kind, name, children: [] })),
    ...marginText(latex, [...shown(line), cs('normalfont'), ...stringTokens(star)]),
  ]);
  for (const [word, date] of Object.entries({ New: added, Updated: updated })) {
    if (date)
      lines.push(marginText(latex, [cs('scriptsize'), ...stringTokens(`${word}: ${date}`)]));
  }
  const children = lines.flatMap((line, i): Inline[] =>
    i > 0 ? [{ type: 'break' }, ...line] : line,
  );
  return { type: 'sideHead', children };
}

/** Makes `<name>` short for `\meta{name}`. */
function allowAngles(latex: Latex): void {
  const { engine } = latex;
  engine.setCatcode('<', Catcode.active);
  latex.defineCommand(active('<'), [], () => {
    const isUnclosed = engine.input.directSource?.restOfLine().includes('>') === false;
    if (latex.tree.top.kind === 'math' || isUnclosed) latex.push([other('<')]);
    else latex.push('\\meta', braced(readDelimited(engine, [other('>')])));
  });
}

function noteDescription(latex: Latex, name: string, isIndexed = true): void {
  if (!catalogue(latex).described.has(name))
    latex.tree.mark({ type: 'anchor', name: anchorOf(name) });
  catalogue(latex).described.add(name);
  if (isIndexed) indexName(latex, macroKeys(latex, name), 'description');
}

function beginFunction(latex: Latex, kind: string): () => void {
  const { tree } = latex;
  const given = readNames(latex);
  const frame = tree.open({
    type: 'group',
    role: 'function',
    ...factsOf(given.options),
    children: [],
  });
  tree.block(headOf(latex, kind, given));
  for (const { names, compact } of nameLines(given.written, given.options)) {
    for (const name of names) noteDescription(latex, name, !compact);
  }
  allowAngles(latex);
  tree.afterHeading();
  return () => tree.close(frame);
}

function beginSyntax(latex: Latex): () => void {
  const { engine, tree } = latex;
  const frame = tree.open({ type: 'group', role: 'syntax', children: [] });
  latex.run('\\small\\ttfamily\\raggedright\\parindent\\z@');
  allowAngles(latex);
  engine.setCatcode('\r', Catcode.active);
  latex.defineCommand(active('\r'), [], () => {
    if (tree.run && !tree.run.atLineStart) tree.inline({ type: 'break' });
  });
  return () => {
    tree.close(frame);
    tree.afterHeading();
  };
}

/** Says which names end here, and where they are described. */
function addEnding(latex: Latex, names: readonly string[], noun: string): void {
  const { tree } = latex;
  const named = names.length > MOST_NAMED_AT_END ? names.slice(0, 1) : names;
  const outward = names.filter((name) => !isInternal(name));
  const described = outward.find((name) => catalogue(latex).described.has(name));
  const addText = (): void => {
    tree.text('End of definition for ');
    for (const [i, value] of named.entries()) {
      if (i > 0) tree.text(i === named.length - 1 ? ' and ' : ', ');
      latex.run('{\\upshape\\ttfamily', stringTokens(value), '}');
    }
    tree.text(named.length < names.length ? ' and others.' : '.');
    if (described) {
      tree.text(outward.length > 1 ? ` These ${noun}s are` : ` This ${noun} is`);
      tree.text(' documented on page\u00a0');
      tree.inline({ type: 'reference', name: anchorOf(described), form: 'page', children: [] });
      tree.text('.');
    }
  };
  latex.run('\\par', [cs(END_STYLE)], braced([latex.action(addText)]));
}

function beginMacro(latex: Latex, kind: string): () => void {
  const { names, bases, options } = readNames(latex);
  const open = nest(latex);
  for (const name of names) catalogue(latex).defined.add(name);
  open.depth++;
  open.names = open.names.concat(bases);
  const end = beginDefinitions(
    latex,
    names.map((name) => ({
      identity: { kind, name },
      head:
        isInternal(name) || options.has('int')
          ? inGrey(latex, shownName(name, options))
          : shownName(name, options),
      subject: { sort: name.replace(/^\\/, ''), shown: [{ type: 'inlineCode', value: name }] },
      index() {
        indexName(latex, macroKeys(latex, name), 'definition');
        excludeFromIndex(latex, name);
      },
    })),
  );
  return () => {
    if (--open.depth === 0 && open.names.length > 0) {
      addEnding(latex, open.names.splice(0), kind === 'variable' ? kind : 'function');
    }
    end?.();
  };
}

export function installFunctions(latex: Latex): void {
  latex.defineEnvironment('function', [], () => beginFunction(latex, 'macro'));
  latex.defineEnvironment('macro', [], () => beginMacro(latex, 'macro'));
  latex.defineEnvironment('variable', [], () =>
    latex.flag('doc@inimplementation')
      ? beginMacro(latex, 'variable')
      : beginFunction(latex, 'variable'),
  );
  latex.defineCommand('SpecialUsageIndex', ['tokens'], (name) =>
    noteDescription(latex, sourceText(name)),
  );
  latex.defineEnvironment('syntax', [], () => beginSyntax(latex));
}
