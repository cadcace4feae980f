// Tcl breaks by tclldoc's rules: at the lowest nesting, with a backslash in the text's face.
import type { JoinedLine } from '../../code/tcl/breaks.ts';
import type { CodeLine } from '../../tree/types.ts';
import type { Box } from '../box.ts';
import { restyle, type Scope } from '../scope.ts';
import { fixedWord, naturalWidth, type Item } from '../text/items.ts';
import { setNatural } from '../text/set-line.ts';
import { escapedBreak } from './inline-tcl.ts';
import type { Look } from './look.ts';
import { LineSetter, type SourceLine } from './runs.ts';
import { breakCode, splitIndent } from './wrap.ts';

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
