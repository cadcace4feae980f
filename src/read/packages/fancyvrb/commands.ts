// Lines in which `commandchars` or `codes` leave some characters special.
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { active, Catcode, charToken, CLOSE, cs, nesting, type Token } from '../../tex/tokens.ts';
import { charactersOf } from '../listings/painting.ts';
import { literal } from '../listings/rows.ts';

const SPECIALS = ' \t\\{}$&#^_%~|"<>';

/** Makes the characters special that the keys ask for, until the group ends. False if there are none. */
export function applyCodes(latex: Latex, settings: Settings): boolean {
  const { engine } = latex;
  const commands = [...charactersOf(settings.tokens('commandchars'))];
  const [codes = [], definitions = []] = [
    settings.tokens('codes'),
    settings.tokens('defineactive'),
  ];
  if (commands.length !== 3 && codes.length === 0 && !settings.isOn('mathescape')) return false;
  for (const character of SPECIALS) engine.setCatcode(character, Catcode.other);
  if (commands.length === 3) {
    [Catcode.escape, Catcode.beginGroup, Catcode.endGroup].forEach((category, i) =>
      engine.setCatcode(commands[i] as string, category),
    );
  }
  if (settings.isOn('mathescape')) engine.setCatcode('$', Catcode.mathShift);
  latex.run(codes, '\\relax', definitions);
  return true;
}

/** A line's tokens, or undefined if it has no special character. */
export function tokensOfLine(latex: Latex, line: string, hasMath: boolean): Token[] | undefined {
  const { engine } = latex;
  const characters = [...line];
  const tokens: Token[] = [];
  let [depth, inMath, isSpecial] = [0, false, false];
  for (let i = 0; i < characters.length; i++) {
    const character = characters[i] as string;
    const script =
      hasMath && inMath ? { '^': Catcode.superscript, _: Catcode.subscript }[character] : undefined;
    const category = script ?? engine.catcode(character);
    const isPlain =
      category === Catcode.letter ||
      category === Catcode.other ||
      (category === Catcode.endGroup && depth === 0);
    isSpecial ||= !isPlain;
    if (category === Catcode.mathShift) inMath = !inMath;
    if (isPlain && inMath)
      tokens.push(
        charToken(
          character.codePointAt(0) as number,
          character === ' ' ? Catcode.space : Catcode.other,
        ),
      );
    else if (isPlain) tokens.push(...literal(character));
    else if (category === Catcode.escape) {
      let name = characters[++i] ?? ' ';
      const isLetter = (each = ' '): boolean => engine.catcode(each) === Catcode.letter;
      while (isLetter(name[0]) && isLetter(characters[i + 1])) name += characters[++i];
      tokens.push(cs(name));
    } else if (category === Catcode.active) tokens.push(active(character));
    else if (category === Catcode.comment) break;
    else if (category !== Catcode.ignored) {
      tokens.push(charToken(character.codePointAt(0) as number, category));
      depth += nesting(tokens.at(-1) as Token);
    }
  }
  return isSpecial ? tokens.concat(Array<Token>(depth).fill(CLOSE)) : undefined;
}
