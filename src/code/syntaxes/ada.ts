import type { Procedure } from '../analysis.ts';
import { lineComment, pattern, quoted } from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens, wordSet } from '../lexer/tokens.ts';

const SUBPROGRAMS = wordSet('procedure function entry');
const UNITS = wordSet('package task protected');
/** What follows `is` in a declaration that has no body here. */
const BODILESS = wordSet('new abstract separate <');
/** Their `end` closes nothing that is tracked. */
const INNER_ENDS = wordSet('if loop case record select');

/** Something that an `end` will close. */
interface Frame {
  procedure?: Procedure;
  begun: boolean;
}

/** The `is` that starts the body of the unit at `at`, or -1. */
function bodyStart(tokens: Tokens, at: number): number {
  if (/^(?:with|access|protected)$/.test(tokens.text(at - 1))) return -1;
  const is = tokens.find(at, (text) => text === 'is' || text === ';');
  const extendsInterface = tokens.text(at) !== 'package' && UNITS.has(tokens.text(at));
  const hasBody =
    !BODILESS.has(tokens.text(is + 1)) || (extendsInterface && tokens.text(is + 1) === 'new');
  return tokens.text(is) === 'is' && hasBody ? is : -1;
}

function findSubprograms(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  const frames: Frame[] = [];
  for (let at = 0; at < tokens.length; at = tokens.after(at)) {
    const text = tokens.text(at);
    const top = frames.at(-1);
    if (text === 'end' && !INNER_ENDS.has(tokens.text(at + 1))) {
      const procedure = frames.pop()?.procedure;
      if (procedure) procedure.end = tokens.at(at).end;
    } else if (text === 'begin' && top && !top.begun) top.begun = true;
    else if (text === 'begin' || text === 'do') frames.push({ begun: true });
    else if (text === 'declare' || (UNITS.has(text) && bodyStart(tokens, at) >= 0)) {
      frames.push({ begun: false });
    } else if (SUBPROGRAMS.has(text)) {
      const is = bodyStart(tokens, at);
      if (is < 0) continue;
      let last = at + 1;
      while (tokens.text(last + 1) === '.') last += 2;
      const procedure = procedureAt(tokens, at + 1, last, tokens.source.length);
      if (tokens.at(last).kind === 'string') procedure.name = tokens.spelling(last);
      procedures.push(procedure);
      const isExpression = /^(?:[([]|null)$/.test(tokens.text(is + 1));
      if (isExpression) procedure.end = tokens.at(tokens.after(is + 1) - 1).end;
      else frames.push({ procedure, begun: false });
    }
  }
  return procedures;
}

export const ada: Syntax = {
  ignoreCase: true,
  keywords: `abort abs abstract accept access aliased all and array at begin body case constant
    declare delay delta digits do else elsif end entry exception exit for function generic goto if
    in interface is limited loop mod new not null of or others out overriding package pragma private
    procedure protected raise range record rem renames requeue return reverse select separate some
    subtype synchronized tagged task terminate then type until use when while with xor`,
  rules: [
    lineComment('--'),
    quoted('"', { raw: true }),
    // After a name, an apostrophe starts an attribute or a qualified expression.
    pattern("'", 'string', /(?<![\w)])'.'/uy),
    pattern("'", 'word', /'[a-z]\w*/iy),
  ],
  findProcedures: findSubprograms,
};
