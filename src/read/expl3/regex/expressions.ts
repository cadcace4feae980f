import { plainMacro, type Macro } from '../../tex/meanings.ts';
import { cs, END, showTokens, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { call } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { Matcher, type Match } from './matcher.ts';
import { parseRegex, type Surroundings } from './parser.ts';
import type { Regex } from './pattern.ts';
import { compile, type Program } from './program.ts';
import { parseReplacement, type Replacement } from './replacement.ts';

/** An expression as it is written, or a variable that holds one. */
export type Given = Tokens | Token;

/** The text of an expression that nothing matches. */
export const NEVER = '\\A\\b\\B';
const MARKER = cs('s__regex');

/** The expressions and replacements of one document. */
export class Expressions {
  private readonly x: Expl;
  private readonly around: Surroundings;
  private readonly bySource = new Map<string, Regex>();
  private readonly byBody = new WeakMap<Tokens, Regex>();
  private readonly programs = new WeakMap<Regex, Program>();

  constructor(x: Expl) {
    this.x = x;
    this.around = {
      mistake: (text) => x.misuse(text),
      variable: (name) => x.value(cs(name)),
      regexVariable: (name) => this.regex(cs(name)),
      stringOf: (tokens) => x.text(tokens),
      nested: (read) => x.engine.nested(read),
      spend: (steps) => x.engine.spend(steps),
    };
  }

  regex(given: Given): Regex {
    if (typeof given !== 'number') return this.parsed(showTokens(given, '\\', true));
    const body = this.x.value(given);
    if (body[0] !== MARKER) this.x.misuse(`${this.x.spelling(given)} is not a regex variable`);
    return this.byBody.get(body) ?? this.parsed(showTokens(body.slice(2, -1)) || NEVER);
  }

  /** In a list of cases, a lone variable stands for its expression. */
  caseRegex(tokens: Tokens): Regex {
    const [first = END] = tokens;
    const isVariable = tokens.length === 1 && this.x.engine.meaningOf(first)?.kind === 'macro';
    return this.regex(isVariable && this.x.value(first)[0] === MARKER ? first : tokens);
  }

  meaning(source: Tokens): Macro {
    const body = call(MARKER, stringTokens(showTokens(source, '\\', true)));
    this.byBody.set(body, this.regex(source));
    return plainMacro(body);
  }

  replacement(tokens: Tokens): Replacement {
    const catcode = (character: string): number => this.x.engine.catcode(character);
    return parseReplacement(showTokens(tokens, '\\', true), this.around, catcode);
  }

  matcher(choices: readonly Regex[], tokenAt: (index: number) => Token | undefined): Matcher {
    const only = choices.length === 1 ? choices[0] : undefined;
    const program = (only && this.programs.get(only)) ?? compile(choices, this.around.spend);
    if (only) this.programs.set(only, program);
    return new Matcher(program, tokenAt, this.around.spend);
  }

  matches(choices: readonly Regex[], subject: Tokens, all: boolean): Match[] {
    if (choices.length === 0) return [];
    const matcher = this.matcher(choices, (index) => subject[index]);
    return all ? matcher.findAll() : [matcher.find(0) ?? []].flat();
  }

  private parsed(source: string): Regex {
    const regex = this.bySource.get(source) ?? parseRegex(source, this.around);
    // What a variable holds may change.
    if (!source.includes('\\u')) this.bySource.set(source, regex);
    return regex;
  }
}
