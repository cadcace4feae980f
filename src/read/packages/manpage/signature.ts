import { plainText } from '../../../tree/plain-text.ts';
import type { Inline, Parameter, Signature, SignaturePart } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import { trimInline } from '../../latex/build/reuse.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { nameOf, nesting, other, SPACE, sourceText, trimSpaces } from '../../tex/tokens.ts';
import { isDefinable, Catcode, categoryOf, type Token, type Tokens } from '../../tex/tokens.ts';

const TYPE_WORD = /^(void|char|short|int|long|float|double|signed|unsigned|bool|const|volatile)$/;
const OPERATOR = /\boperator\b/;

const text = (value: string): Inline => ({ type: 'text', value });

/** The places of a character that no braces, formula or parentheses enclose. */
function placesOf(tokens: Tokens, wanted: Token): number[] {
  const places: number[] = [];
  let [braces, parentheses, inMath] = [0, 0, false];
  tokens.forEach((token, i) => {
    braces += nesting(token);
    if (categoryOf(token) === Catcode.mathShift) inMath = !inMath;
    if (braces > 0 || inMath) return;
    if (token === other(')')) parentheses--;
    if (token === wanted && parentheses <= 0) places.push(i);
    if (token === other('(')) parentheses++;
  });
  return places;
}

function splitAt(tokens: Tokens, place: number | undefined): [Token[], Token[]] {
  if (place === undefined) return [trimSpaces(tokens), []];
  return [trimSpaces(tokens.slice(0, place)), trimSpaces(tokens.slice(place + 1))];
}

/** Splits `type name` at the space before the name. Without one, the type is empty. */
function splitDeclaration(tokens: Tokens): [type: Token[], name: Token[]] {
  const spaces = placesOf(tokens, SPACE);
  const holdsName = (place: number): boolean =>
    /\w/.test(sourceText(tokens.slice(place)).replace(/\\[a-z]+/gi, ''));
  // An operator's name may have spaces in it: `operator new`, `operator ==`.
  const isPastOperator = (place: number): boolean =>
    OPERATOR.test(sourceText(tokens.slice(0, place)));
  const place = spaces.findLast((each) => holdsName(each) && !isPastOperator(each));
  return place === undefined ? [[], [...tokens]] : splitAt(tokens, place);
}

/** Moves what only declares (`*`, `[20]`, `(*…)(int)`) from the name to the type. */
function declared(type: string, declarator: string): { type: string; name: string } {
  const parts = OPERATOR.test(declarator)
    ? /^([*&\s]*)(.*)()$/.exec(declarator)
    : /^([*&(\s]*)([^()[\s]+)(.*)$/.exec(declarator);
  const [, before = '', name = declarator, after = ''] = parts ?? [];
  return { type: `${type}${before && ' '}${before}${after}`.trim(), name };
}

function set(latex: Latex, tokens: Tokens, changes: Partial<Latex['style']> = {}): Inline[] {
  return trimInline(latex.inline(tokens, { ...latex.normalStyle, ...changes }));
}

function part(role: SignaturePart['role'], ...groups: Inline[][]): SignaturePart {
  const present = groups.filter((group) => group.length > 0);
  const children = present.flatMap((group, i) => (i > 0 ? [text(' '), ...group] : group));
  return { type: 'signaturePart', role, children };
}

function initialValue(value: Inline[]): Inline[] {
  return value.length > 0 ? [text('= '), ...value] : [];
}

function readHead(latex: Latex, tokens: Tokens): [SignaturePart, { type: string; name: string }] {
  const [typeTokens, nameTokens] = splitDeclaration(tokens);
  const type = set(latex, typeTokens);
  const name = set(latex, nameTokens, { weight: 'bold' });
  const head = part('head', type, [{ type: 'strong', children: name }]);
  return [head, declared(plainText(type), plainText(name))];
}

function readParameter(latex: Latex, tokens: Tokens): [SignaturePart, Parameter] {
  const [declaration, defaultTokens] = splitAt(tokens, placesOf(tokens, other('='))[0]);
  let [typeTokens, nameTokens] = splitDeclaration(declaration);
  const isTypeOnly = typeTokens.length === 0 || TYPE_WORD.test(sourceText(nameTokens));
  if (isTypeOnly) [typeTokens, nameTokens] = [declaration, []];
  const type = set(latex, typeTokens);
  const name = set(latex, nameTokens, { shape: 'italic' });
  const value = set(latex, defaultTokens);
  const shownName: Inline[] = name.length > 0 ? [{ type: 'variable', children: name }] : [];
  // A macro's parameter has no type, and the author sets it in italics.
  const isBareName = isTypeOnly && type.length === 1 && type[0]?.type === 'emphasis';
  const fields = isBareName
    ? { type: '', name: plainText(type) }
    : declared(plainText(type), plainText(name));
  return [
    part('parameter', type, shownName, initialValue(value)),
    { ...fields, default: plainText(value) },
  ];
}

function parseFunction(latex: Latex, tokens: Tokens, node: Signature): void {
  const opens = placesOf(tokens, other('('));
  const isCallOperator =
    opens.length > 1 && /operator\s*$/.test(sourceText(tokens.slice(0, opens[0])));
  const open = opens[isCallOperator ? 1 : 0];
  const [headTokens] = splitAt(tokens, open);
  const close = placesOf(tokens, other(')')).find((place) => place > (open ?? Infinity));
  const list = open === undefined ? [] : trimSpaces(tokens.slice(open + 1, close));
  const [head, { type, name }] = readHead(latex, headTokens);
  Object.assign(node, { name, returns: type, children: [head] });
  const commas = list.length > 0 ? [-1, ...placesOf(list, other(','))] : [];
  commas.forEach((comma, i) => {
    const [shown, parameter] = readParameter(latex, list.slice(comma + 1, commas[i + 1]));
    node.children.push(shown);
    node.parameters.push(parameter);
  });
  const tail = close === undefined ? [] : latex.inline(tokens.slice(close + 1), latex.normalStyle);
  if (plainText(tail) !== '')
    node.children.push({ type: 'signaturePart', role: 'tail', children: tail });
}

function parseVariable(latex: Latex, tokens: Tokens, node: Signature): void {
  const [declaration, valueTokens] = splitAt(tokens, placesOf(tokens, other('='))[0]);
  const [head, { type, name }] = readHead(latex, declaration);
  Object.assign(node, { name, returns: type, children: [head] });
  const value = initialValue(set(latex, valueTokens));
  if (value.length > 0)
    node.children.push({ type: 'signaturePart', role: 'tail', children: [text(' '), ...value] });
}

/** What `\function` and `\variable` do. */
export function addSignature(
  latex: Latex,
  kind: Signature['kind'],
  compact: boolean,
  given: Tokens,
): void {
  const node: Signature = {
    type: 'signature',
    kind,
    name: '',
    returns: '',
    parameters: [],
    children: [],
  };
  latex.tree.endParagraph();
  latex.tree.place(node);
  // A whole signature may be kept in a macro.
  const [only, ...others] = trimSpaces(given);
  const isMacro = only !== undefined && others.length === 0 && isDefinable(only);
  const tokens = trimSpaces(isMacro ? expansionOf(latex, nameOf(only)) : given);
  (kind === 'function' ? parseFunction : parseVariable)(latex, tokens, node);
  if (compact) node.compact = true;
  if (latex.length('funindent') !== 0) node.indent = latex.length('funindent');
  if (kind === 'function' && latex.length('argindent') >= 0)
    node.parameterIndent = latex.length('argindent');
  latex.tree.block(node);
  // A margin note stands beside the description, as the margin of a signature is the side head's.
  const isNote = (child: Inline): boolean => child.type === 'marginNote';
  for (const each of node.children) {
    walk(each, (inner) => {
      if (!('children' in inner) || inner.type === 'marginNote') return false;
      const children = inner.children as Inline[];
      latex.tree.inlines(children.filter(isNote));
      children.splice(0, children.length, ...children.filter((child) => !isNote(child)));
      return true;
    });
  }
}
