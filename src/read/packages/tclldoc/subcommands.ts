// Subcommands, methods and interfaces. The tclldoc that has them is not published, so their
// meaning comes from how documents use them.
import type { Block, Definition } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import { perDocument } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { Cell } from '../../tex/scope.ts';
import { braced, cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { beginDefinition, currentDefinition, type Identity } from '../doc/definition.ts';
import { isIndexing } from '../makeidx/entries.ts';
import { keyOf } from '../xdoc/entries.ts';
import { plainName } from '../xdoc/harmless.ts';
import { index, type Level, levelSource, mono, nameLevel, namespaceLevel } from './entries.ts';
import { partLevel } from './entries.ts';
import { defaultNamespace, readName, readNamespace, tex } from './namespaces.ts';
import { beginSyntax } from './syntax.ts';

/** What subcommands belong to. */
type Owner = Pick<Identity, 'name' | 'namespace'> | undefined;

/** A list of subcommands, each a line of syntax and the text up to the next. */
interface SubcommandList {
  owner: Owner;
  type: Tokens;
  /** Stands before a subcommand's name in its syntax. */
  prefix: Tokens;
  open?: { definition: Definition | undefined; blocks: number; name: string; end: () => void };
}

const currentList = perDocument(() => new Cell<SubcommandList | undefined>(undefined));

/** The innermost `\tclsubcommand`. `nestedType` is what a subcommand of that one is called. */
const enclosing = perDocument(
  () =>
    new Cell<
      | { definition: Definition | undefined; owner: Owner; type: Tokens; nestedType: Tokens }
      | undefined
    >(undefined),
);

function beginSubcommand(latex: Latex, owner: Owner, name: Tokens, type: Tokens): () => void {
  const whole = [owner?.name, plainName(latex, name)].filter(Boolean).join(' ');
  const level = levelSource(partLevel(name, type));
  return beginDefinition(latex, {
    identity: {
      kind: latex.string(type) === 'option' ? 'option' : 'subcommand',
      name: whole,
      namespace: owner?.namespace ?? '',
    },
    head: tex('\\MacroFont', name, ' \\normalfont(', type, ')'),
    index: () => isIndexing(latex) && latex.run('\\TDMainIndexBase', braced(level)),
    subject: keyOf(
      latex,
      'changes',
      stringTokens(whole),
      tex(mono(stringTokens(whole)), ' ', type),
    ),
  });
}

function indexBelow(latex: Latex, ...levels: Level[]): void {
  latex.setMacro(
    'TDMainIndexBase',
    tex('\\TD@index@below', braced(tex(...levels.map(levelSource)))),
  );
}

function beginList(latex: Latex, list: SubcommandList): () => void {
  latex.tree.endParagraph();
  latex.engine.scope.set(currentList(latex), list);
  return () => {
    list.open?.end();
    latex.tree.afterDisplay();
  };
}

/** Gives the syntax its definition. A second form of a subcommand joins the first. */
function addItem(latex: Latex, list: SubcommandList, name: Tokens, syntax: Block[]): void {
  const { tree } = latex;
  const plain = plainName(latex, name);
  tree.endParagraph();
  let { open } = list;
  if (open?.name !== plain || open.definition?.children.length !== open.blocks) {
    open?.end();
    const end = beginSubcommand(latex, list.owner, name, list.type);
    list.open = open = { definition: currentDefinition(latex).value, blocks: 0, name: plain, end };
  }
  for (const block of syntax) tree.block(block);
  open.blocks = open.definition?.children.length ?? 0;
  tree.afterDisplay();
}

function beginItem(latex: Latex): () => void {
  const list = currentList(latex).value;
  const name = readName(latex);
  const blocks: Block[] = [];
  const frame = list && latex.tree.openBlocks(blocks);
  const endSyntax = beginSyntax(latex);
  latex.push(list?.prefix ?? [], name, ' \\ignorespaces');
  return () => {
    endSyntax();
    if (!list || !frame) return;
    latex.tree.close(frame);
    // The definition takes in the text after this environment, so it must begin outside.
    latex.run([cs('aftergroup'), latex.action(() => addItem(latex, list, name, blocks))]);
  };
}

function beginInterface(latex: Latex): () => void {
  const name = readName(latex);
  const [version] = latex.read(['tokens']);
  const levels: Level[] = [partLevel(name, tex('interface')), [version, tex('v\\,', version)]];
  const title = tex(mono(name), ' interface v\\,', version);
  indexBelow(latex, ...levels);
  return beginDefinition(latex, {
    identity: { kind: 'interface', name: plainName(latex, tex(name, ' ', version)) },
    head: tex('\\MacroFont', name, ' \\normalfont(interface v\\,', version, ')'),
    index: () => index(latex, 'definition', levels),
    subject: keyOf(latex, 'changes', tex(name, ' ', version), title),
  });
}

export function installSubcommands(latex: Latex): void {
  const { scope } = latex.engine;
  latex.defineMacros({ 'TD@index@below#1#2': '\\XDMainIndex{#1#2}' });
  latex.defineEnvironment('tclsubcommand', ['tokens', 'tokens'], (outerType, nestedType) => {
    const name = readName(latex);
    const around = currentDefinition(latex).value;
    const outer =
      enclosing(latex).value?.definition === around ? enclosing(latex).value : undefined;
    // Subcommands that begin together share their text, and neither is the other's.
    const isStacked =
      outer && latex.tree.vertical && around?.children.filter((node) => !isMark(node)).length === 1;
    const owner = isStacked ? outer.owner : around;
    const type = isStacked ? outer.type : outer?.nestedType.length ? outer.nestedType : outerType;
    const end = beginSubcommand(latex, owner, name, type);
    scope.set(enclosing(latex), {
      definition: currentDefinition(latex).value,
      owner,
      type,
      nestedType,
    });
    return end;
  });
  latex.defineEnvironment('subcmddescription', ['star'], (isBare) => {
    const namespace = readNamespace(latex) ?? defaultNamespace(latex);
    const command = readName(latex);
    const [type] = latex.read(['tokens']);
    const owner = { name: plainName(latex, command), namespace: plainName(latex, namespace) };
    indexBelow(latex, nameLevel(command, tex('proc')), namespaceLevel(namespace));
    return beginList(latex, { owner, type, prefix: isBare ? [] : tex(command, ' ') });
  });
  latex.defineEnvironment('APIspec', [], () => beginInterface(latex));
  latex.defineEnvironment('APIdescription', ['tokens'], (object) =>
    beginList(latex, {
      owner: currentDefinition(latex).value,
      type: tex('method'),
      prefix: tex('\\meta', braced(object), ' '),
    }),
  );
  for (const name of ['subcmditem', 'APImethod'])
    latex.defineEnvironment(name, [], () => beginItem(latex));
}
