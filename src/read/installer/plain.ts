import { readDefinable } from '../tex/arguments.ts';
import { relax, type Engine } from '../tex/engine.ts';
import { defineMacros, defineSwitch } from '../tex/macro-definitions.ts';
import { plainMacro } from '../tex/meanings.ts';
import { definePrimitive } from '../tex/primitives/declare.ts';
import { installPrimitives } from '../tex/primitives/index.ts';
import { tokenize } from '../tex/source.ts';
import { active, CLOSE, OPEN, SPACE } from '../tex/tokens.ts';
import { defineText } from './macros.ts';

const STREAMS = 16;

function installAllocation(engine: Engine): void {
  for (const type of ['count', 'dimen', 'skip', 'toks'] as const) {
    definePrimitive(engine, `new${type}`, () => {
      const name = readDefinable(engine);
      const { registers } = engine;
      if (name) engine.define(name, registers.numbered(type, registers.nextNumber()), true);
    });
  }
  for (const direction of ['read', 'write']) {
    let streams = 0;
    definePrimitive(engine, `new${direction}`, () => {
      const name = readDefinable(engine);
      if (name) engine.define(name, { kind: 'constant', value: streams++ % STREAMS }, true);
    });
  }
  definePrimitive(engine, 'newif', () => {
    const name = readDefinable(engine);
    if (name) defineSwitch(engine, name);
  });
}

/** The part of plain TeX that installers use. They must not take themselves to be under LaTeX. */
export function installPlain(engine: Engine, today: Date): void {
  installPrimitives(engine);
  installAllocation(engine);
  const clock = {
    year: today.getUTCFullYear(),
    month: today.getUTCMonth() + 1,
    day: today.getUTCDate(),
    time: today.getUTCHours() * 60 + today.getUTCMinutes(),
  };
  for (const [name, value] of Object.entries(clock)) {
    engine.registers.named('count', name).cell.value = value;
  }
  engine.define('bgroup', { kind: 'character', token: OPEN });
  engine.define('egroup', { kind: 'character', token: CLOSE });
  engine.define('repeat', engine.meaningOf('fi'));
  engine.define(active('\f'), relax);
  engine.define(active(' '), plainMacro([SPACE]));
  defineText(engine, 'space', ' ');
  definePrimitive(engine, 'par', () => {});
  engine.define(active('\r'), engine.meaningOf('par'));
  for (const name of ['end', 'bye', '@@end']) {
    definePrimitive(engine, name, () => void (engine.finished = true));
  }
  // A preamble that uses these gets their expansions written into it.
  engine.define(active('~'), plainMacro(tokenize('\\penalty\\@M\\ ')));
  defineMacros(engine, {
    TeX: 'T\\kern-.1667em\\lower.5ex\\hbox{E}\\kern-.125emX',
    '"#1': '{\\accent"7F #1}',
    "'#1": '{\\accent19 #1}',
    '`#1': '{\\accent18 #1}',
  });
  defineMacros(engine, {
    fmtname: 'plain',
    empty: '',
    obeyspaces: '\\catcode32=13\\relax',
    obeylines: '\\catcode13=13\\relax',
    'wlog#1': '',
    'loop#1\\repeat': '\\def\\iterate{#1\\relax\\expandafter\\iterate\\fi}\\iterate',
  });
  engine.run(
    tokenize('\\chardef\\active=13 \\chardef\\@ne=1 \\countdef\\count@=255 \\dimendef\\z@=10 '),
  );
}
