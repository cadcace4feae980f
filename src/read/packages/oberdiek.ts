// Small packages for package writers, which are loaded for a few commands each.
import { words } from '../latex/binding.ts';
import { findTexFile } from '../latex/kernel/files.ts';
import { addToHook } from '../latex/kernel/hooks.ts';
import { isLoaded, loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { readArgument, takeCharacter } from '../tex/arguments.ts';
import { braced, cs, END, SPACE, type Token } from '../tex/tokens.ts';
import { defineTest } from './etoolbox/tests.ts';

/** The kernel's commands that ltxcmds offers under its own prefix. */
const KERNEL_COPIES = `gobble gobbletwo gobblethree gobblefour firstofone firstoftwo secondoftwo
  thirdofthree empty car cdr percentchar backslashchar ifundefined ifnextchar ifpackageloaded
  ifclassloaded ifpackagelater ifclasslater onelevel@sanitize`;

export function ltxcmds(latex: Latex): void {
  const { engine } = latex;
  for (const name of words(KERNEL_COPIES)) latex.alias(`ltx@${name}`, `@${name}`);
  const copies = {
    IfUndefined: '@ifundefined',
    'ifnextchar@nospace': '@ifnextchar',
    one: '@ne',
    two: 'tw@',
    active: 'active',
    cclv: '@cclv',
    minusone: 'm@ne',
    space: 'space',
    newif: 'newif',
    mbox: 'mbox',
    leavevmode: 'leavevmode',
    leftbracechar: '@charlb',
    rightbracechar: '@charrb',
    GlobalAppendToMacro: 'g@addto@macro',
  };
  for (const [name, original] of Object.entries(copies)) latex.alias(`ltx@${name}`, original);
  engine.define('ltx@zero', { kind: 'constant', value: 0 });
  latex.setMacro('ltx@hashchar', '#');
  latex.defineMacros({
    'ltx@firstofthree#1#2#3': '#1',
    'ltx@secondofthree#1#2#3': '#2',
    'ltx@ReturnAfterFi#1\\fi': '\\fi#1',
    'ltx@ReturnAfterElseFi#1\\else#2\\fi': '\\fi#1',
    'ltx@LocalAppendToMacro#1#2':
      '\\@ifundefined{\\expandafter\\@gobble\\string#1}{\\let#1\\@empty}{}\\edef#1{\\unexpanded\\expandafter{#1#2}}',
    'ltx@zapspace#1': '\\zap@space#1 \\@empty',
    'ltx@iffileloaded#1': '\\@ifundefined{ver@#1}\\@secondoftwo\\@firstoftwo',
  });
  defineTest(latex, 'ltx@ifempty', () => readArgument(engine).length === 0);
  defineTest(latex, 'ltx@ifblank', () => readArgument(engine).every((token) => token === SPACE));
}

export function infwarerr(latex: Latex): void {
  for (const kind of ['Package', 'Class']) {
    for (const level of words('Error Warning WarningNoLine Info'))
      latex.alias(`@${kind}${level}`, kind + level);
    latex.alias(`@${kind}InfoNoLine`, `${kind}Info`);
  }
}

export function pdftexcmds(latex: Latex): void {
  for (const name of ['infwarerr', 'iftex', 'ltxcmds']) loadPackage(latex, name);
  for (const name of words(
    'strcmp shellescape filesize filemoddate mdfivesum escapehex escapestring escapename',
  )) {
    latex.alias(`pdf@${name}`, `pdf${name}`);
  }
  latex.defineMacros({
    'pdf@filemdfivesum#1': '\\pdfmdfivesum file{#1}',
    'pdf@ifdraftmode': '\\@secondoftwo',
    'pdf@draftmode': '0',
    'pdf@isprimitive#1#2': '\\@firstoftwo',
    'pdf@primitive': '',
  });
}

export function etexcmds(latex: Latex): void {
  latex.defineFlags('etex@unexpanded etex@expanded', true);
  for (const name of ['unexpanded', 'expanded']) latex.alias(`etex@${name}`, name);
}

export function letltxmacro(latex: Latex): void {
  latex.alias('LetLtxMacro', 'NewCommandCopy');
  latex.defineMacros({ 'GlobalLetLtxMacro#1#2': '\\global\\let#1#2' });
}

export function ifmtarg(latex: Latex): void {
  latex.alias('@ifmtarg', 'IfBlankTF');
  latex.alias('@ifnotmtarg', 'IfBlankF');
}

export function catchfile(latex: Latex): void {
  const { engine } = latex;
  for (const [command, definer] of Object.entries({ CatchFileDef: 'def', CatchFileEdef: 'edef' })) {
    latex.defineCommand(command, ['name', 'string', 'tokens'], (name, fileName, setup) => {
      const file = findTexFile(latex, fileName);
      if (!file) latex.report('missing-file', { name: fileName });
      const tokens: Token[] = [];
      engine.grouped(() => {
        latex.run(setup);
        const source = engine.sourceOf(file?.text ?? '');
        for (let token = source.next(); token !== END; token = source.next()) tokens.push(token);
      });
      latex.push([cs(definer), name], braced(tokens));
    });
  }
}

/** Pages are made after the document is read, so code for each page that is shipped out never runs. */
export function shipoutHooks(latex: Latex): void {
  latex.ignore(
    `AtBeginShipout AtBeginShipoutNext AtBeginShipoutFirst EveryShipout AtNextShipout AfterLastShipout
    AtVeryEndDocument AtEndAfterFileList AtVeryVeryEnd BeforeClearDocument AddEverypageHook
    AddThispageHook AddLineBeginAux AddLineBeginMainAux AddLineBeginPartAux`,
    ['tokens'],
  );
  latex.ignore('AtBeginShipoutInit');
}

export function fileHooks(latex: Latex): void {
  latex.defineMacros({
    'BeforePackage#1': '\\AddToHook{package/#1/before}',
    AtBeginOfPackageFile: '\\@ifstar\\BeforePackage\\BeforePackage',
    'BeforeClass#1': '\\AddToHook{class/#1/before}',
    'AtBeginOfFile#1': '\\AddToHook{file/#1/before}',
    'AtEndOfFile#1': '\\AddToHook{file/#1/after}',
    'BeforeFile#1': '\\AddToHook{file/#1/before}',
    'AfterFile#1': '\\AddToHook{file/#1/after}',
  });
  const hooks = {
    AfterPackage: 'sty',
    AfterAtEndOfPackage: 'sty',
    AtEndOfPackageFile: 'sty',
    AfterClass: 'cls',
    AtEndOfClassFile: 'cls',
  };
  for (const [command, extension] of Object.entries(hooks)) {
    latex.defineCommand(command, ['star'], (star) => {
      const evenIfLoaded =
        star ||
        takeCharacter(latex.engine, '+') ||
        takeCharacter(latex.engine, '!') ||
        command.startsWith('AfterAt');
      const [name, code] = latex.read(['string', 'tokens']);
      if (evenIfLoaded && isLoaded(latex, `${name}.${extension}`)) latex.push(code);
      else addToHook(latex, `file/${name}.${extension}/after`, code);
    });
  }
}
