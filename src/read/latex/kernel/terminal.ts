// What LaTeX and its packages tell the terminal. It goes to the log, and is no message of Sidehead's.
import { expandFully } from '../../tex/arguments.ts';
import { writtenText } from '../../tex/primitives/streams.ts';
import { frozen, type Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';

/** Text as `\typeout` prints it. `margin` starts each line after a `\MessageBreak`. */
export function displayed(latex: Latex, tokens: Tokens, margin = ''): string {
  const { engine } = latex;
  return engine.grouped(() => {
    latex.alias('protect', 'string');
    latex.setMacro('MessageBreak', `\n${margin}`);
    latex.setMacro('par', '\n\n');
    return writtenText(engine, expandFully(engine, tokens));
  });
}

const PLACES = { Warning: true, WarningNoLine: false, Info: true, Note: true, NoteNoLine: false };

export function installTerminal(latex: Latex): void {
  const { engine } = latex;
  const tell = (head: string, margin: string, text: Tokens, hasLine: boolean): void => {
    const line = hasLine ? ` on input line ${engine.input.place?.line ?? 0}` : '';
    // A text may end with \@gobble, to take the place away.
    const place = frozen('on@line');
    latex.setMacro(place, line, true);
    engine.log(`${head}${displayed(latex, [...text, place], margin.padEnd(head.length))}.`);
  };
  // Nothing is expanded unless there is a log to take it.
  for (const name of ['typeout', 'wlog']) {
    latex.defineCommand(name, ['tokens'], (text) => {
      if (engine.hasLog) engine.log(displayed(latex, text));
    });
  }
  latex.defineCommand('typein', ['optional', 'tokens'], (_name, text) => {
    if (engine.hasLog) engine.log(displayed(latex, text));
  });
  for (const kind of ['Package', 'Class']) {
    for (const [level, hasLine] of Object.entries(PLACES)) {
      latex.defineCommand(kind + level, ['tokens', 'tokens'], (author, text) => {
        if (!engine.hasLog) return;
        const name = displayed(latex, author);
        const head = `${kind} ${name} ${level.startsWith('Warning') ? 'Warning' : 'Info'}: `;
        tell(head, `(${name})`, text, hasLine);
      });
    }
  }
  for (const name of ['GenericWarning', 'GenericInfo']) {
    latex.defineCommand(name, ['tokens', 'tokens'], (margin, text) => {
      if (engine.hasLog) tell('', displayed(latex, margin), text, true);
    });
  }
  const own = {
    '@warning': 'Warning',
    '@latex@warning': 'Warning',
    '@latex@warning@no@line': 'Warning',
    '@latex@info': 'Info',
    '@latex@info@no@line': 'Info',
    '@latex@note': 'Info',
    '@latex@note@no@line': 'Info',
    '@font@warning': 'Font Warning',
    '@font@info': 'Font Info',
  };
  for (const [name, level] of Object.entries(own)) {
    latex.defineCommand(name, ['tokens'], (text) => {
      if (engine.hasLog) tell(`LaTeX ${level}: `, '', text, !name.endsWith('@no@line'));
    });
  }
}
