import { optionState } from '../latex/kernel/options.ts';
import type { Latex } from '../latex/latex.ts';

/** Sidehead answers as pdfTeX does when it writes PDF. */
export function iftex(latex: Latex): void {
  latex.defineFlags('pdf pdftex PDFTeX etex eTeX', true);
  latex.defineFlags(`xetex XeTeX luatex LuaTeX luahbtex LuaHBTeX luametatex ptex pTeX uptex upTeX
    ptexng pTeXng vtex VTeX alephtex AlephTeX tutex TUTeX hint HINT texpadtex`);
  latex.ignore(`RequireeTeX RequirePDFTeX RequireXeTeX RequireLuaTeX RequireLuaHBTeX RequirepTeX
    RequireupTeX RequireTUTeX`);
}

export function ifplatform(latex: Latex): void {
  latex.defineFlags('shellescape windows macosx cygwin');
  latex.defineFlags('linux', true);
  latex.defineMacros({ platformname: 'Linux' });
}

export function ifdraft(latex: Latex): void {
  const given = (option: string): string =>
    optionState(latex).global.includes(option) ? '\\@firstoftwo' : '\\@secondoftwo';
  latex.defineMacros({
    ifdraft: given('draft'),
    ifoptiondraft: given('draft'),
    ifoptionfinal: given('final'),
  });
}
