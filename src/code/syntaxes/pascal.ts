import type { Procedure } from '../analysis.ts';
import { blockComment, lineComment, opened, past, quoted } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens, wordSet } from '../lexer/tokens.ts';

const ROUTINES = wordSet('procedure function constructor destructor operator');
const STRUCTURES = wordSet('class object interface dispinterface');
const BODILESS = wordSet('forward external extern');
const SECTIONS = wordSet('begin asm var const type label implementation end');

/** Whether the `class` or the like at `at` has members, and so an `end`. */
function opensStructure(tokens: Tokens, at: number): boolean {
  if (!/^(?:=|packed)$/.test(tokens.text(at - 1))) return false;
  const next = tokens.text(at + 1) === '(' ? tokens.after(at + 1) : at + 1;
  return !/^(?:;|of)$/.test(tokens.text(next));
}

/** `operator` is also an ordinary name; a declaration has parameters and then a result. */
function declaresOperator(tokens: Tokens, open: number): boolean {
  return tokens.text(open) === '(' && tokens.text(tokens.after(open)) !== ';';
}

function routineAt(tokens: Tokens, at: number): Procedure | undefined {
  if (!ROUTINES.has(tokens.text(at)) || /^(?:[=:.]|to)$/.test(tokens.text(at - 1)))
    return undefined;
  const first = at + 1;
  const next = tokens.find(first + 1, (text) => text === '(' || text === ':' || text === ';');
  if (next < 0 || !(tokens.isName(first) || tokens.text(at) === 'operator')) return undefined;
  if (tokens.text(at) === 'operator' && !declaresOperator(tokens, next)) return undefined;
  const after = tokens.find(next, (t) => BODILESS.has(t) || SECTIONS.has(t) || ROUTINES.has(t));
  if (BODILESS.has(tokens.text(after))) return undefined;
  return procedureAt(tokens, first, next - 1, tokens.source.length);
}

function findRoutines(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  // Routines whose bodies have not ended, and the blocks that wait for an `end`.
  const routines: Procedure[] = [];
  const blocks: string[] = [];
  let inInterface = false;
  for (let at = 0; at < tokens.length; at = tokens.after(at)) {
    const { text, kind } = tokens.at(at);
    if (kind !== 'keyword') continue;
    if (text === 'end') {
      const block = blocks.pop();
      const routine = block === 'begin' && blocks.length === 0 ? routines.pop() : undefined;
      if (routine) routine.end = tokens.at(at).end;
    } else if (text === 'begin' || text === 'asm') blocks.push('begin');
    else if (text === 'record' || (STRUCTURES.has(text) && opensStructure(tokens, at))) {
      blocks.push('record');
    } else if (text === 'try' || (text === 'case' && blocks.at(-1) !== 'record')) blocks.push(text);
    else if (text === 'implementation') inInterface = false;
    else if (text === 'interface') inInterface ||= tokens.text(at - 1) !== '=';
    else if (!inInterface && blocks.at(-1) !== 'record') {
      const routine = routineAt(tokens, at);
      // Conditional compilation can give a routine two headers, and leave a block unclosed.
      if (!routine || (routine.name === routines.at(-1)?.name && blocks.length === 0)) continue;
      const unclosed = blocks.splice(0).length > 0 ? routines.pop() : undefined;
      if (unclosed) unclosed.end = tokens.at(at - 1).end;
      procedures.push(routine);
      routines.push(routine);
    }
  }
  return procedures;
}

export const pascal: Syntax = {
  ignoreCase: true,
  keywords: `and array as asm begin case class const constructor destructor dispinterface div do
    downto else end except external false file finalization finally for forward function goto if
    implementation in inherited initialization interface is label library mod nil not object of
    operator or override packed private procedure program property protected public published raise
    record repeat set shl shr then to true try type unit until uses var virtual while with xor`,
  types: 'boolean byte cardinal char double integer longint pointer real string word',
  rules: [
    opened('{', 'directive', /\{\$/y, (text, at) => past('}', text, at)),
    blockComment('{', '}'),
    blockComment('(*', '*)'),
    lineComment('//'),
    quoted("'", { raw: true }),
  ],
  preprocess: (tokens) => tokens.retain(({ kind }) => kind !== 'directive'),
  findProcedures: findRoutines,
};
