// \iow_wrap:nnnN: text for the terminal, broken into lines.
import { plainMacro, withSlots } from '../../tex/meanings.ts';
import { cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { code, joined } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';

// Characters that no text has mark what is to be done.
const [FORCED_SPACE, MAY_BREAK, INDENT, OUTDENT] = ['\uFDD0', '\uFDD1', '\uFDD2', '\uFDD3'];
const INDENTATION = '    ';
const PIECES = /[\n \uFDD1-\uFDD3]|[^\n \uFDD1-\uFDD3]+/g;

function breakLines(text: string, runOn: string, width: number): string {
  const lines: string[] = [];
  let [line, start, margin] = ['', 0, ''];
  const newLine = (): void => {
    lines.push(line);
    line = runOn + margin;
    start = line.length;
  };
  for (const piece of text.match(PIECES) ?? []) {
    if (piece === '\n') newLine();
    else if (piece === INDENT || piece === OUTDENT) {
      margin = piece === INDENT ? margin + INDENTATION : margin.slice(INDENTATION.length);
      if (lines.length > 0 && line.length === start) start = (line = runOn + margin).length;
    } else if (piece === ' ') line += line.length > start && !line.endsWith(' ') ? ' ' : '';
    else if (piece !== MAY_BREAK) {
      if (line.length > start && line.length + piece.length > width) {
        line = line.trimEnd();
        newLine();
      }
      line += piece;
    }
  }
  return [...lines, line].join('\n').replaceAll(FORCED_SPACE, ' ');
}

/** Expands a text with the shorthands that messages may use, and breaks it into lines. */
export function wrap(
  x: Expl,
  text: Tokens,
  runOn: Tokens,
  setup: Tokens = [],
  width?: number,
): string {
  const { engine, latex } = x;
  return engine.grouped(() => {
    for (const character of '{}#%~') latex.setMacro(character, character);
    for (const name of ['\\', 'iow_newline:']) latex.setMacro(name, '\n');
    latex.setMacro(' ', FORCED_SPACE);
    latex.setMacro('iow_wrap_allow_break:', MAY_BREAK);
    engine.define('protect', x.primitive('string'));
    const body = joined([stringTokens(INDENT), withSlots(code('#1'), 1), stringTokens(OUTDENT)]);
    engine.define('iow_indent:n', { ...plainMacro([]), text: { delimiters: [[], []], body } });
    if (setup.length > 0) engine.run(setup);
    const margin = x.text(x.expand(runOn)).replace(/[\uFDD1-\uFDD3]/g, '');
    return breakLines(x.text(x.expand(text)), margin, width ?? x.int([cs('l_iow_line_count_int')]));
  });
}
