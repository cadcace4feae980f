// `\describestring` and `\describeopt`: the places where prose describes a name.
import { perDocument } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { takeCharacter } from '../../tex/arguments.ts';
import { braced, cs, other, type Tokens } from '../../tex/tokens.ts';
import { addDescription } from '../doc/definition.ts';
import { plainName } from '../xdoc/harmless.ts';
import { identify, index, kindFor, mono, nameLevel, namespaceLevel, partLevel } from './entries.ts';
import { readName, readNamespace, tex } from './namespaces.ts';

/** The index entries that `\stringtypeheading` asks for, by the type of string that they list. */
const typeHeadings = perDocument(() => new Map<string, Tokens>());

/** `*` leaves the name out of the margin, and `+` puts it in the text. */
function readSigns({ engine }: Latex): { inMargin: boolean; inText: boolean } {
  const inMargin = !takeCharacter(engine, '*');
  return { inMargin, inText: takeCharacter(engine, '+') };
}

function finish(latex: Latex, inText: boolean, name: Tokens, namespace?: string): void {
  if (!inText) latex.push('\\ignorespaces');
  else if (name.includes(cs('meta'))) latex.push(mono(name));
  else {
    const value = plainName(latex, name);
    latex.tree.inline({ type: 'inlineCode', value, lang: 'tcl', ...(namespace && { namespace }) });
  }
}

function describeString(latex: Latex): void {
  const { inMargin, inText } = readSigns(latex);
  const [type] = latex.read(['optional']);
  const namespace = readNamespace(latex);
  const name = readName(latex);
  const word = type ? latex.string(type) : 'string';
  const whole = namespace ? tex('\\buildname', braced(namespace), braced(name)) : name;
  const head = tex('\\MacroFont', whole, type ? tex(' \\normalfont(', type, ')') : []);
  const identity = identify(latex, kindFor(word), name, namespace ?? []);
  addDescription(latex, identity, inMargin ? head : []);
  index(latex, 'description', [
    nameLevel(name, type),
    ...(namespace ? [namespaceLevel(namespace)] : []),
  ]);
  const heading = typeHeadings(latex).get(word);
  if (heading) index(latex, 'description', [[heading, heading], nameLevel(name, undefined)]);
  finish(latex, inText, name, identity.namespace);
}

function describeOption(latex: Latex): void {
  const { inMargin, inText } = readSigns(latex);
  const namespace = readNamespace(latex) ?? [];
  const command = readName(latex);
  const [type = tex('proc')] = latex.read(['optional']);
  const option = readName(latex);
  // After a space, a bracket is text.
  const [word = tex('option')] = latex.engine.peek() === other('[') ? latex.read(['optional']) : [];
  const identity = identify(latex, 'option', tex(command, ' ', option), namespace);
  addDescription(
    latex,
    identity,
    inMargin ? tex('\\MacroFont', option, ' \\normalfont', word) : [],
  );
  index(latex, 'description', [
    nameLevel(command, type),
    namespaceLevel(namespace),
    partLevel(option, word),
  ]);
  finish(latex, inText, option);
}

export function installDescriptions(latex: Latex): void {
  latex.defineCommand('describestring', [], () => describeString(latex));
  latex.defineCommand('describeopt', [], () => describeOption(latex));
  latex.defineCommand('stringtypeheading', ['string', 'tokens'], (type, heading) => {
    typeHeadings(latex).set(type, heading);
  });
}
