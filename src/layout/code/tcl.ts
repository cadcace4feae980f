// Tcl breaks by tclldoc's rules: at the lowest nesting, with a backslash in the text's face.
import { tclBreaks, type JoinedLine } from '../../code/tcl/breaks.ts';
import type { CodeLine, InlineCode } from '../../tree/types.ts';
import type { Box } from '../box.ts';
import { restyle, type Scope, type Style } from '../scope.ts';
import { fixedWord, gap, naturalWidth, word, type Gap, type Item } from '../text/items.ts';
import { setNatural } from '../text/set-line.ts';
import type { Look } from './look.ts';
import { LineSetter, type SourceLine } from './runs.ts';
import { breakCode, splitIndent } from './wrap.ts';

const INLINE_BREAK_PENALTY = 50;
const VISIBLE_SPACE = '␣';

function escapedBreak(width: number, cost: number, textFace: Style): Gap {
  return { ...gap(width, cost), mark: fixedWord('\\', textFace) };
}

export function tclItems(
  { value, showSpaces, position }: InlineCode,
  style: Style,
  around: Style,
): Item[] {
  const items: Item[] = [];
  let start = 0;
  const upTo = (end: number): void => {
    const text = value.slice(start, end);
    items.push(
      word(
        style.font.shape(showSpaces ? text.replaceAll(' ', VISIBLE_SPACE) : text, position),
        style,
        'code',
      ),
    );
  };
  for (const { offset } of tclBreaks(value)) {
    upTo(showSpaces ? offset + 1 : offset);
    items.push(escapedBreak(showSpaces ? 0 : style.font.space, INLINE_BREAK_PENALTY, around));
    start = offset + 1;
  }
  upTo(value.length);
  return items;
}

/** The printed lines of source lines that backslashes join. */
export function setTclLine(joined: JoinedLine, first: CodeLine, look: Look, scope: Scope): Box[] {
  const { job } = scope;
  const { guard, slanted, position } = first;
  const line: SourceLine = { value: joined.text, spans: joined.spans, guard, slanted, position };
  const end = joined.text.trimEnd().length - (joined.continued ? 1 : 0);
  const textFace = restyle(job, scope.style, {
    family: 'serif',
    weight: 'normal',
    shape: 'upright',
  });
  const finish = (setter: LineSetter): Item[] => {
    setter.upTo(end);
    if (joined.continued) setter.push(fixedWord('\\', textFace));
    return setter.items;
  };
  const whole = finish(new LineSetter(line, look));
  if (naturalWidth(whole) <= scope.width + 0.01) return [setNatural(job, whole)];
  const setter = new LineSetter(line, look);
  const { space } = look.styleOf('plain').font;
  for (const { offset, penalty } of joined.breaks) {
    if (offset >= end) break;
    if (look.showSpaces) setter.upTo(offset + 1).push(escapedBreak(0, penalty, textFace));
    else setter.upTo(offset).replace(escapedBreak(space, penalty, textFace));
  }
  const items = finish(setter);
  const indent = splitIndent(items)[0] + scope.style.font.quad;
  return breakCode(items, scope, { indent, flushRight: true, linePenalty: joined.linePenalty });
}
