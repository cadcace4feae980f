// l3bootstrap: turning expl3's syntax on and off, and how a file in it announces itself.
import type { Latex } from '../latex/latex.ts';
import { readArgument, readDelimited } from '../tex/arguments.ts';
import { Cell } from '../tex/scope.ts';
import { Catcode, charToken, sourceText, stringTokens } from '../tex/tokens.ts';
import { perDocument } from '../latex/binding.ts';
import { EXPL_CATCODES } from './framework/code.ts';

/** The release whose interface is offered. */
export const EXPL3_DATE = '2026-06-19';

const MATH_SHIFT = charToken(36, Catcode.mathShift);
const SPACE_CODE = 32;

interface EarlierSyntax {
  catcodes: readonly (readonly [string, number])[];
  endLineChar: number;
}

/** What `\ExplSyntaxOff` puts back, while the syntax is on. */
const earlierSyntax = perDocument(() => new Cell<EarlierSyntax | undefined>(undefined));

export function isExplSyntaxOn(latex: Latex): boolean {
  return earlierSyntax(latex).value !== undefined;
}

export function setExplSyntax(latex: Latex, isOn: boolean): void {
  const { engine } = latex;
  const { scope, syntax } = engine;
  const earlier = earlierSyntax(latex);
  if (isOn) {
    const catcodes = Object.keys(EXPL_CATCODES).map((key) => [key, engine.catcode(key)] as const);
    scope.set(earlier, earlier.value ?? { catcodes, endLineChar: syntax.endLineChar.value });
    for (const [key, category] of Object.entries(EXPL_CATCODES)) engine.setCatcode(key, category);
    scope.set(syntax.endLineChar, SPACE_CODE);
  } else if (earlier.value) {
    for (const [key, category] of earlier.value.catcodes) engine.setCatcode(key, category);
    scope.set(syntax.endLineChar, earlier.value.endLineChar);
    scope.set(earlier, undefined);
  }
}

/** Reads a package or class in the usual syntax, and gives its loader's syntax back afterwards. */
export function suspendExplSyntax(latex: Latex): () => void {
  const wasOn = isExplSyntaxOn(latex);
  setExplSyntax(latex, false);
  return () => setExplSyntax(latex, wasOn);
}

function getIdInfo(latex: Latex): void {
  const { engine } = latex;
  engine.grouped(() => {
    engine.setCatcode(' ', Catcode.space);
    readDelimited(engine, [MATH_SHIFT]);
    const id = sourceText(readDelimited(engine, [MATH_SHIFT])).trim();
    const [, file = '[unknown name]', version = '-1', date = '0000/00/00'] = id.split(' ');
    const [, name = file, extension = ''] = /^(.*)\.(\w+)$/.exec(file) ?? [];
    latex.setMacro('ExplFileName', name, true);
    latex.setMacro('ExplFileExtension', extension, true);
    latex.setMacro('ExplFileVersion', version, true);
    latex.setMacro('ExplFileDate', date.replaceAll('-', '/'), true);
    latex.setMacro('ExplFileDescription', readArgument(engine), true);
  });
}

export function installBootstrap(latex: Latex): void {
  latex.defineCommand('ExplSyntaxOn', [], () => setExplSyntax(latex, true));
  latex.defineCommand('ExplSyntaxOff', [], () => setExplSyntax(latex, false));
  for (const kind of ['Package', 'Class', 'File']) {
    latex.defineCommand(
      `ProvidesExpl${kind}`,
      ['string', 'string', 'string', 'string'],
      (name, date, version, purpose) => {
        const number = /^v|^$/.test(version) ? version : `v${version}`;
        const about = stringTokens([date, number, purpose].filter(Boolean).join(' '));
        latex.run(`\\Provides${kind}{`, stringTokens(name), '}[{', about, '}]');
        setExplSyntax(latex, true);
      },
    );
  }
  latex.defineMacros({
    ExplFileName: '\\@currname',
    ExplFileDate: EXPL3_DATE,
    ExplFileVersion: '',
    ExplFileDescription: '',
    ExplLoaderFileDate: EXPL3_DATE,
  });
  const suspended: (() => void)[] = [];
  latex.defineCommand('@pushfilename', [], () => void suspended.push(suspendExplSyntax(latex)));
  latex.defineCommand('@popfilename', [], () => suspended.pop()?.());
  latex.defineCommand('GetIdInfo', [], () => getIdInfo(latex));
}
