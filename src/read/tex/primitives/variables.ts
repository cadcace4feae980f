import { takeKeyword } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { readExpression } from '../expressions.ts';
import { fixedSkip, type Register } from '../meanings.ts';
import { addSkips, mapSkip, MAX_DIMEN, MAX_INTEGER } from '../numbers.ts';
import { POINT, readDimen, readInteger, readSkip } from '../numbers.ts';
import { assignRegister, newRegister } from '../registers.ts';
import { CellTable } from '../scope.ts';
import { isDefinable } from '../tokens.ts';
import { initialDelimiterCode, MATH_SKIPS } from './initial-values.ts';
import { defineAssignment, defineQuantity } from './declare.ts';

const PARAMETERS = {
  count: `pretolerance tolerance linepenalty hyphenpenalty exhyphenpenalty clubpenalty widowpenalty
    displaywidowpenalty brokenpenalty binoppenalty relpenalty predisplaypenalty postdisplaypenalty
    interlinepenalty doublehyphendemerits finalhyphendemerits adjdemerits mag delimiterfactor
    looseness time day month year showboxbreadth showboxdepth hbadness vbadness pausing
    tracingonline tracingmacros tracingstats tracingparagraphs tracingpages tracingoutput
    tracinglostchars tracingcommands tracingrestores tracingassigns tracinggroups tracingifs
    tracingscantokens tracingnesting uchyph outputpenalty maxdeadcycles hangafter floatingpenalty
    fam escapechar defaulthyphenchar defaultskewchar newlinechar language lefthyphenmin
    righthyphenmin holdinginserts errorcontextlines spacefactor prevgraf deadcycles insertpenalties
    interactionmode lastlinefit savingvdiscards synctex TeXXeTstate savinghyphcodes
    predisplaydirection tracingstacklevels showstream partokencontext`,
  dimen: `parindent mathsurround lineskiplimit hsize vsize maxdepth splitmaxdepth boxmaxdepth hfuzz
    vfuzz delimitershortfall nulldelimiterspace scriptspace predisplaysize displaywidth
    displayindent overfullrule hangindent hoffset voffset emergencystretch prevdepth pagegoal
    pagetotal pagestretch pageshrink pagedepth pagefilstretch pagefillstretch
    pagefilllstretch`,
  skip: `lineskip baselineskip parskip abovedisplayskip belowdisplayskip abovedisplayshortskip
    belowdisplayshortskip leftskip rightskip topskip splittopskip tabskip spaceskip xspaceskip
    parfillskip`,
  toks: `output everypar everymath everydisplay everyhbox everyvbox everyjob everycr errhelp`,
} as const;

/** A primitive such as `\count` or `\catcode`, which a number follows. */
export function defineIndexed(engine: Engine, name: string, register: () => Register): void {
  const run = (): void => assignRegister(engine, register());
  engine.define(name, { kind: 'command', name, run, register, assignment: true });
}

/** A table with a number from 0 to `limit` for each character. */
export function defineCodeTable(
  engine: Engine,
  name: string,
  table: CellTable<number>,
  limit: number,
  least = 0,
): void {
  const register = (): Register => {
    const code = Math.max(0, Math.min(readInteger(engine), 0x10ffff));
    return { kind: 'register', type: 'count', name, cell: table.at(code) };
  };
  const run = (): void => {
    const target = register() as Register & { type: 'count' };
    const before = target.cell.value;
    assignRegister(engine, target);
    const { value } = target.cell;
    if (value >= least && value <= limit) return;
    target.cell.value = before;
    engine.report('bad-code', { command: `\\${name}`, value, limit });
  };
  engine.define(name, { kind: 'command', name, run, register, assignment: true });
}

/** The register that comes next. A missing one is reported, and a spare one stands in. */
export function readRegister(engine: Engine): Register {
  const token = engine.nextNonBlank();
  const meaning = engine.meaningOf(token);
  if (meaning?.kind === 'register') return meaning;
  if (meaning?.kind === 'command' && meaning.register) return meaning.register();
  if (isDefinable(token) && !meaning) engine.host.undefinedQuantity(token);
  else engine.report('missing-register', { command: engine.currentName });
  return newRegister('skip', 'spare');
}

function installArithmetic(engine: Engine): void {
  const { scope, prefix } = engine;
  defineAssignment(engine, 'advance', () => {
    const register = readRegister(engine);
    takeKeyword(engine, 'by');
    if (register.type === 'skip') {
      const more = readSkip(engine);
      scope.set(register.cell, addSkips(register.cell.value, more), prefix.global);
    } else if (register.type !== 'toks') {
      const more = register.type === 'count' ? readInteger(engine) : readDimen(engine);
      // TeX checks no sum: it wraps round.
      scope.set(register.cell, (register.cell.value + more) | 0, prefix.global);
    }
  });
  const scale = (name: string, operation: (value: number, by: number) => number): void =>
    defineAssignment(engine, name, () => {
      const register = readRegister(engine);
      takeKeyword(engine, 'by');
      const by = readInteger(engine);
      if (register.type === 'toks') return;
      const limit = register.type === 'count' || name === 'divide' ? MAX_INTEGER : MAX_DIMEN;
      const fits = (value: number): boolean => Math.abs(operation(value, by)) <= limit;
      const change = (value: number): number => operation(value, by) | 0;
      if (register.type === 'skip') {
        const skip = register.cell.value;
        if (fits(skip.width) && fits(skip.stretch) && fits(skip.shrink)) {
          return scope.set(register.cell, mapSkip(skip, change), prefix.global);
        }
      } else if (fits(register.cell.value)) {
        return scope.set(register.cell, change(register.cell.value), prefix.global);
      }
      engine.report('arithmetic-overflow', { command: `\\${name}` });
    });
  scale('multiply', (value, by) => value * by);
  scale('divide', (value, by) => value / by);
}

export function installVariables(engine: Engine): void {
  const { registers, syntax } = engine;
  for (const type of ['count', 'dimen', 'skip', 'toks'] as const) {
    for (const name of PARAMETERS[type].split(/\s+/)) {
      engine.define(name, registers.named(type, name));
    }
    defineIndexed(engine, type, () => registers.numbered(type, readInteger(engine)));
  }
  defineIndexed(engine, 'muskip', () => registers.muGlue(`muskip${readInteger(engine)}`));
  for (const [name, [width, stretch, shrink]] of Object.entries(MATH_SKIPS)) {
    const register = registers.muGlue(name);
    register.cell.value = {
      ...fixedSkip(width * POINT),
      stretch: stretch * POINT,
      shrink: shrink * POINT,
    };
    engine.define(name, register);
  }
  registers.named('skip', 'parfillskip').cell.value = {
    ...fixedSkip(0),
    stretch: POINT,
    stretchOrder: 1,
  };
  const cell = syntax.endLineChar;
  engine.define('endlinechar', { kind: 'register', type: 'count', name: 'endlinechar', cell });
  engine.define('globaldefs', {
    kind: 'register',
    type: 'count',
    name: 'globaldefs',
    cell: engine.globalDefinitions,
  });
  engine.define('everyeof', {
    kind: 'register',
    type: 'toks',
    name: 'everyeof',
    cell: engine.everyEndOfFile,
  });
  defineCodeTable(engine, 'catcode', syntax.catcodes, 15);
  defineCodeTable(engine, 'sfcode', engine.spaceFactors, 0x7fff);
  defineCodeTable(engine, 'mathcode', engine.mathCodes, 0x8000);
  defineCodeTable(engine, 'delcode', new CellTable(initialDelimiterCode), 0xffffff, -MAX_INTEGER);
  installArithmetic(engine);

  defineQuantity(engine, 'numexpr', () => readExpression(engine, 'count'));
  defineQuantity(engine, 'dimexpr', () => readExpression(engine, 'dimen'));
  defineQuantity(engine, 'glueexpr', () => readExpression(engine, 'skip'));
  defineQuantity(engine, 'muexpr', () => ({ ...readExpression(engine, 'skip'), mu: true }));
  const counts: Record<string, () => number> = {
    inputlineno: () => engine.input.place?.line ?? 0,
    currentgrouplevel: () => engine.scope.depth,
    currentgrouptype: () =>
      engine.scope.current?.type ??
      { brace: 1, inner: 1, semisimple: 14, none: 0 }[engine.scope.current?.kind ?? 'none'],
    eTeXversion: () => 2,
  };
  for (const [name, value] of Object.entries(counts)) {
    defineQuantity(engine, name, () => ({ type: 'count', value: value() }));
  }
}
