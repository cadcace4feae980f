// Overlays, underlays and watermarks are TikZ code for a box of known size, and a box here reflows.
// So their lines are not drawn. Their code is run for its words, which go at the edge that they name.
import type { Inline, Paragraph } from '../../../tree/types.ts';
import { words } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { trialBlocks } from '../../latex/left-out.ts';
import type { Settings } from '../../latex/settings.ts';
import { readBalanced } from '../../tex/arguments.ts';
import { tokenize } from '../../tex/source.ts';
import { END, nameOf, nesting, sourceText, type Token, type Tokens } from '../../tex/tokens.ts';

const PATHS =
  'path node draw fill filldraw shade shadedraw clip pattern coordinate pic matrix useasboundingbox';
const SCOPES = 'scope pgfscope tcbclipframe tcbclipinterior tcbcliptitle tcbinvclipframe';
const LAYERS =
  /^(?:(?:overlay|underlay|finish)(?: first| last)?|(?:frame|interior|interior titled|title) code)$/;
/** What stands between the word `node` and its text. */
const BEFORE_TEXT = /node\s*(?:at|\s)*$/;

export interface Label {
  isBelow: boolean;
  paragraph: Paragraph;
}

/** Reads a path up to its semicolon. Gives the text of each node, and the rest of the path. */
function readPath(latex: Latex, command: string): { texts: Tokens[]; rest: string } {
  const { engine } = latex;
  const texts: Tokens[] = [];
  const rest: Token[] = [];
  let [outside, depth] = [command, 0];
  for (let token = engine.next(); token !== END; token = engine.next()) {
    const name = nameOf(token);
    if (nesting(token) < 0) engine.back(token);
    if (nesting(token) < 0 || name === ';') break;
    if (nesting(token) > 0) {
      const group = readBalanced(engine);
      if (depth === 0 && BEFORE_TEXT.test(outside)) texts.push(group);
      if (depth === 0) outside = '';
    } else if (name === '[' || name === '(') depth++;
    else if (name === ']' || name === ')') depth--;
    else if (depth === 0) outside += name;
    rest.push(token);
  }
  return { texts, rest: sourceText(rest) };
}

function labelAt(place: string, children: Inline[]): Label {
  const anchor = /(?:frame|interior|title)\.([a-z ]+)/.exec(place)?.[1] ?? '';
  const align = anchor.includes('east') ? 'right' : anchor.includes('west') ? 'left' : 'center';
  return { isBelow: anchor.includes('south'), paragraph: { type: 'paragraph', align, children } };
}

function harvest(latex: Latex, code: Tokens): Label[] {
  const { engine } = latex;
  const labels: Label[] = [];
  const names = [...words(PATHS), ...words(SCOPES).flatMap((name) => [name, `end${name}`])];
  const meanings = names.map((name) => engine.meaningOf(name));
  const typeset = (text: Tokens): Inline[] =>
    engine.grouped(() => {
      names.forEach((name, i) => engine.define(name, meanings[i]));
      return latex.inline([...tokenize('\\normalfont\\footnotesize'), ...text]);
    });
  trialBlocks(latex, code, () => {
    for (const name of words(SCOPES)) latex.defineEnvironment(name, ['optional'], () => {});
    for (const name of words(PATHS)) {
      latex.defineCommand(name, [], () => {
        const { texts, rest } = readPath(latex, name);
        for (const nodes of texts.map(typeset))
          if (nodes.length > 0) labels.push(labelAt(rest, nodes));
      });
    }
  });
  return labels;
}

export function labelsOf(latex: Latex, settings: Settings): Label[] {
  const labels: Label[] = [];
  for (const [key, code] of settings.values) {
    if (!code) continue;
    if (key === 'watermark text') labels.push(labelAt('frame.south east', latex.inline(code)));
    // What a broken box has on its first or last part mostly repeats what a whole one has.
    if (!LAYERS.test(key) || settings.tokens(/^(\w+) (?:first|last)$/.exec(key)?.[1] ?? ''))
      continue;
    latex.leaveOut(`the drawing in "${key}" of tcolorbox`, 'look');
    labels.push(...harvest(latex, code));
  }
  return labels;
}
