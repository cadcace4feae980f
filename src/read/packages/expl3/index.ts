// expl3 is not run. Its code is passed over, and only the definitions in it are kept.
import { report } from '../../../messages/report.ts';
import { words } from '../../latex/binding.ts';
import { noteLack } from '../../latex/recovery/gaps.ts';
import { optionState } from '../../latex/kernel/options.ts';
import type { Latex } from '../../latex/latex.ts';
import { readArgument, readBalanced, readDelimited } from '../../tex/arguments.ts';
import { standardCatcode, type Source } from '../../tex/source.ts';
import {
  Catcode,
  charToken,
  cs,
  END,
  isDefinable,
  nameOf,
  nesting,
  sourceText,
  stringTokens,
  type Token,
} from '../../tex/tokens.ts';
import { copyCommand, isExplName, keepDefinition, keepFunction } from './definitions.ts';

const MATH_SHIFT = charToken(36, Catcode.mathShift);
const EXPL_CATCODES = {
  _: Catcode.letter,
  ':': Catcode.letter,
  ' ': Catcode.ignored,
  '\t': Catcode.ignored,
  '~': Catcode.space,
};

/** Commands of LaTeX that mean the same among expl3 code, and run no code of their own. */
const RUN_AS_USUAL = `RequirePackage usepackage LoadClass LoadClassWithOptions RequirePackageWithOptions
  PassOptionsToPackage PassOptionsToClass newcounter newlength newif newsavebox newdimen newcount
  newskip newtoks let NewCommandCopy DeclareCommandCopy definecolor makeatletter makeatother`;

/** Passes over the arguments that a function's signature announces. */
function skipCall({ engine }: Latex, signature: string): void {
  for (const letter of signature) {
    if (letter === 'w' || letter === 'D') return;
    if (letter === 'p') while (engine.peek() !== END && nesting(engine.peek()) === 0) engine.next();
    else if (engine.peek() !== END && nesting(engine.peek()) >= 0) readArgument(engine);
  }
}

/** Carries out one command, with the usual categories if it loads a file. */
function runAsUsual(latex: Latex, token: Token): void {
  const { engine } = latex;
  if (!/^(?:Require|Load|use)/.test(nameOf(token))) {
    const floor = engine.input.pending;
    for (let next = token; ; next = engine.next()) {
      if (!engine.expandOnce(next)) return engine.execute(next);
      if (engine.input.pending <= floor) return;
    }
  }
  const [options, names] = latex.read(['optional', 'tokens']);
  const restore = setSyntax(latex, false);
  latex.run([token], options ? '[' : [], options ?? [], options ? ']{' : '{', names, '}');
  restore();
}

/** Gives what puts the categories back. */
function setSyntax({ engine }: Latex, isExpl: boolean): () => void {
  const { endLineChar } = engine.syntax;
  const oldEnd = endLineChar.value;
  const old = Object.entries(EXPL_CATCODES).map(([character, category]) => {
    const before = engine.catcode(character);
    engine.setCatcode(character, isExpl ? category : standardCatcode(character.charCodeAt(0)));
    return [character, before] as const;
  });
  engine.scope.set(endLineChar, (isExpl ? ' ' : '\r').charCodeAt(0));
  return () => {
    for (const [character, category] of old) engine.setCatcode(character, category);
    engine.scope.set(endLineChar, oldEnd);
  };
}

function skipCode(latex: Latex, source: Source): void {
  const { engine } = latex;
  const usual = new Set(words(RUN_AS_USUAL).map(cs));
  const restore = setSyntax(latex, true);
  let hasSkipped = false;
  const place = engine.input.place;
  for (let token = engine.next(); token !== END; token = engine.next()) {
    const name = nameOf(token);
    if (token === cs('ExplSyntaxOff')) break;
    if (token === cs('begin') || token === cs('end') || engine.input.source !== source) {
      engine.back(token);
      break;
    }
    if (token === cs('endinput')) source.stopping = true;
    else if (nesting(token) > 0) readBalanced(engine);
    else if (usual.has(token)) runAsUsual(latex, token);
    else if (latex.phase === 'document' && !isDefinable(token)) hasSkipped ||= /\w/.test(name);
    else if (!isExplName(token)) hasSkipped = keepDefinition(latex, token) || hasSkipped;
    else {
      hasSkipped = true;
      if (!keepFunction(latex, name) && !copyCommand(latex, name))
        skipCall(latex, name.split(':')[1] ?? '');
    }
  }
  restore();
  // A package's other troubles are told under its name; this is told once for the document.
  if (hasSkipped) noteLack(latex);
  if (hasSkipped) report(latex.context.file, 'expl3-skipped', {}, place);
}

export function installExpl3(latex: Latex): void {
  const { engine } = latex;
  latex.defineCommand('ExplSyntaxOn', [], () => {
    // In a macro, it is for text that is read later, whose end cannot be told from here.
    const source = engine.input.directSource;
    if (source) skipCode(latex, source);
  });
  latex.ignore('ExplSyntaxOff');
  for (const kind of ['Package', 'Class', 'File']) {
    latex.defineCommand(
      `ProvidesExpl${kind}`,
      ['string', 'string', 'string', 'string'],
      (name, date, version, purpose) => {
        const number = version.startsWith('v') ? version : `v${version}`;
        latex.run(
          `\\Provides${kind}{${name}}[{`,
          stringTokens(`${date} ${number} ${purpose}`),
          '}]',
        );
        // A driver that declares itself in this way goes on in the usual syntax.
        const { source } = engine.input;
        if (source && optionState(latex).current) skipCode(latex, source);
      },
    );
  }
  latex.defineMacros({
    ExplFileName: '\\@currname',
    ExplFileDate: '',
    ExplFileVersion: '',
    ExplFileDescription: '',
    ExplLoaderFileDate: '\\fmtversion',
  });
  latex.defineCommand('GetIdInfo', [], () => {
    const [, file = '', version = '', date = ''] = engine.grouped(() => {
      engine.setCatcode(' ', Catcode.space);
      readDelimited(engine, [MATH_SHIFT]);
      return sourceText(readDelimited(engine, [MATH_SHIFT]))
        .trim()
        .split(' ');
    });
    if (file) latex.setMacro('ExplFileName', file.replace(/\.\w+$/, ''));
    latex.setMacro('ExplFileVersion', version);
    latex.setMacro('ExplFileDate', date.replaceAll('-', '/'));
    latex.setMacro('ExplFileDescription', readArgument(engine));
  });
}
