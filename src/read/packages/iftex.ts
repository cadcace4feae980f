import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

/** Sidehead answers as pdfTeX does when it writes PDF. */
function bindIftex(latex: Latex): void {
  latex.defineFlags('pdf pdftex PDFTeX etex eTeX', true);
  latex.defineFlags(`xetex XeTeX luatex LuaTeX luahbtex LuaHBTeX luametatex ptex pTeX uptex upTeX
    ptexng pTeXng vtex VTeX alephtex AlephTeX tutex TUTeX hint HINT texpadtex`);
  latex.ignore(`RequireeTeX RequirePDFTeX RequireXeTeX RequireLuaTeX RequireLuaHBTeX RequirepTeX
    RequireupTeX RequireTUTeX`);
}

export const iftex: PackageEntry = {
  files: 'iftex.sty',
  state: 'bound',
  binding: bindIftex,
  parts: 'ifpdf.sty ifxetex.sty ifluatex.sty ifvtex.sty ifetex.sty',
  signs: { isUsual: true },
};
