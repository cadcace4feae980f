// Sidehead answers as the engine that a document asks for. One that asks only on the way, as by
// loading fontspec, is read again from its start, since its packages may have tested the engine.
import type { ReadContext } from '../context.ts';
import { ENGINE_NAMES, type EngineName } from '../tex/dialects.ts';
import { answerAs } from '../tex/engines/index.ts';
import { perDocument } from './binding.ts';
import type { Latex } from './latex.ts';
import type { Report } from './message-filters.ts';
import { ReadAgain } from './read-again.ts';
import { askOfText } from './watched-text.ts';

/** Editors look for the line that names the program at the top of the file. */
const HEAD_LENGTH = 4000;
const PROGRAM_LINE =
  /^%+\s*(?:!\s*TeX\s+(?:TS-)?program\s*=|arara:|&)\s*(pdf|xe|lua)(?:la|hb)?tex/im;
const BUILD_SETTING = /^\s*typesetexe\s*=\s*["'](pdf|xe|lua)/m;

/** Packages and classes that pdfTeX cannot run, or that their users run with another engine. */
const FOR_XETEX =
  /^(?:fontspec|unicode-math|polyglossia|mathspec|xltxtra|xunicode|xeCJK|xecolor|xepersian|bidi|ctex(?:art|rep|book|beamer)?|ctxdoc)$/;
const FOR_LUATEX =
  /^(?:luacode|luacolor|luamplib|luaotfload|luatexbase|luatexja(?:-\w+)?|luatexko|lua-ul|ltjs?(?:article|book|report))$/;
const LUATEX_COMMAND =
  /^\\(?:directlua|latelua|luaescapestring|luatexversion|(?:text|par|body|page)dir(?:ection)?)$/;
const XETEX_COMMAND = /^\\(?:XeTeX[a-z]\w+|Uchar|Ucharcat|Umath\w+)$/;

const choices = new WeakMap<ReadContext, EngineName>();

function declaredEngine(latex: Latex): EngineName {
  const { files } = latex.context;
  const inBuild = (): RegExpExecArray | null => {
    const name = ['build.lua', '../build.lua'].find((each) => files.exists(each));
    return name === undefined ? null : BUILD_SETTING.exec(files.readText(name)?.text ?? '');
  };
  const found =
    askOfText(latex, (text) => PROGRAM_LINE.exec(text.slice(0, HEAD_LENGTH))?.[1]) ??
    inBuild()?.[1];
  return ENGINE_NAMES.find((name) => name === `${found?.toLowerCase()}tex`) ?? 'pdftex';
}

/** What LaTeX's format has beside the primitives, when it is made for these engines. */
function installFormat(latex: Latex, name: EngineName): void {
  latex.defineMacros({
    UnicodeEncodingName: 'TU',
    encodingdefault: 'TU',
    'f@encoding': 'TU',
    'cf@encoding': 'TU',
  });
  let count = 4;
  const allocate = (names: string[], primitive: string): void => {
    for (const each of names) {
      latex.defineCommand(each, ['name'], (token) =>
        latex.run(`\\global\\${primitive}`, [token], `=${++count} `),
      );
    }
  };
  if (name === 'xetex') {
    allocate(['newXeTeXintercharclass'], 'chardef');
    return latex.run('\\chardef\\e@alloc@intercharclass@top=4095 ');
  }
  allocate(
    ['newluafunction', 'newwhatsit', 'newluabytecode', 'newluachunkname', 'newcatcodetable'],
    'chardef',
  );
  allocate(['newattribute'], 'attributedef');
  latex.defineMacros({
    'setattribute#1#2': '#1=\\numexpr#2\\relax',
    'unsetattribute#1': '#1=-"7FFFFFFF\\relax',
    'newluacmd#1': '\\luadef#1=0 ',
    'newprotectedluacmd#1': '\\luadef#1=0 ',
  });
  latex.run(
    String.raw`\chardef\catcodetable@initex=1 \chardef\catcodetable@string=2
    \chardef\catcodetable@latex=3 \chardef\catcodetable@atletter=4 \initcatcodetable1 \savecatcodetable3
    \begingroup\catcode64=11 \savecatcodetable4 \count255=0
    \loop\catcode\count255=12 \ifnum\count255<127 \advance\count255 1 \repeat
    \catcode32=10 \savecatcodetable2 \endgroup`.replace(/\n\s*/g, ' '),
  );
}

function become(latex: Latex, name: EngineName): void {
  if (name === 'pdftex') return;
  answerAs(latex.engine, name);
  installFormat(latex, name);
}

/** Sets the engine up before the document is read. */
export function chooseEngine(latex: Latex): void {
  const { context } = latex;
  const name = context.engine ?? choices.get(context) ?? declaredEngine(latex);
  choices.set(context, name);
  become(latex, name);
  latex.engine.primitives.seal();
}

/** Has the document read as `name` reads it. False if the user, or the document, has chosen otherwise. */
export function askForEngine(latex: Latex, name: EngineName): boolean {
  const { context, engine } = latex;
  if (engine.dialect === name) return true;
  // It goes only one way, from pdfTeX to XeTeX to LuaTeX, and so comes to an end.
  const isLater = ENGINE_NAMES.indexOf(name) > ENGINE_NAMES.indexOf(engine.dialect);
  if (context.engine || !choices.has(context) || !isLater) return false;
  choices.set(context, name);
  // A command that the document runs must not run twice.
  if (!context.shellEscape) throw new ReadAgain(latex);
  become(latex, name);
  return true;
}

export function askForEngineOfPackage(latex: Latex, name: string): void {
  if (FOR_LUATEX.test(name)) askForEngine(latex, 'luatex');
  else if (FOR_XETEX.test(name)) askForEngine(latex, 'xetex');
}

/** They work out in Lua what they can as well work out in TeX, if they find it. */
const BETTER_WITHOUT_LUA = /^(?:pgf|tikz)/;

/** Loads a package, and keeps from it that Lua is there if it can do without. */
export function withoutNeedlessLua({ engine }: Latex, name: string, load: () => void): void {
  if (engine.dialect !== 'luatex' || !BETTER_WITHOUT_LUA.test(name)) return load();
  const meaning = engine.meaningOf('directlua');
  engine.define('directlua', undefined, true);
  try {
    load();
  } finally {
    engine.define('directlua', meaning, true);
  }
}

/** A primitive of another engine asks for it, and so does an error in the preamble that names one. */
export function askForEngineBehind(
  latex: Latex,
  { id, fields }: Pick<Report, 'id' | 'fields'>,
): void {
  const command = String(fields.command);
  const text = id === 'document-error' && latex.phase !== 'document' ? String(fields.text) : '';
  const isUnknown = id === 'unknown-command' || id === 'misspelt-command';
  if (/xe(?:la)?tex/i.test(text) || (isUnknown && XETEX_COMMAND.test(command))) {
    askForEngine(latex, 'xetex');
  } else if (/lua(?:la|hb)?tex/i.test(text) || (isUnknown && LUATEX_COMMAND.test(command))) {
    askForEngine(latex, 'luatex');
  }
}

const lua = perDocument(() => ({ isReported: false }));

/** In the text, code that defines no function is there for what it prints. */
export function passOverLua(latex: Latex, isNeeded: boolean, definesFunction: boolean): void {
  const isInText = latex.phase === 'document' && !definesFunction;
  if (!(isNeeded || isInText) || lua(latex).isReported) return;
  lua(latex).isReported = true;
  latex.report('lua-not-run', {});
}
