// A class or package that cannot be had may have loaded others, on which the document counts.
import { perDocument, words } from '../binding.ts';
import { lacksPackage } from './gaps.ts';
import { isLoaded, loadPackage } from '../kernel/packages.ts';
import type { Latex } from '../latex.ts';

/** The commands and environments that give a package away. */
const SIGNS = {
  amsmath: 'align align* gather gather* multline multline* equation* eqref DeclareMathOperator',
  array: 'newcolumntype',
  booktabs: 'toprule midrule bottomrule',
  cleveref: 'cref Cref',
  csquotes: 'enquote',
  enumitem: 'setlist newlist',
  fancyvrb: 'Verbatim fvset DefineVerbatimEnvironment VerbatimInput',
  fontspec: 'setmainfont setsansfont setmonofont setmathfont newfontfamily defaultfontfeatures',
  geometry: 'geometry',
  graphicx: 'includegraphics scalebox resizebox rotatebox',
  hologo: 'hologo',
  hyperref: 'href hypersetup hyperref hyperlink hypertarget autoref nameref texorpdfstring',
  listings: 'lstlisting lstset lstinline lstinputlisting lstnewenvironment lstdefinestyle',
  longtable: 'longtable',
  metalogo: 'XeTeX XeLaTeX LuaTeX LuaLaTeX',
  multicol: 'multicols',
  multirow: 'multirow',
  scrextend: 'KOMAoptions minisec setkomafont addtokomafont labeling addmargin',
  shortvrb: 'MakeShortVerb',
  tabularx: 'tabularx',
  tcolorbox: 'tcolorbox tcbset newtcolorbox',
  tikz: 'tikzpicture tikz tikzset usetikzlibrary',
  url: 'url path',
  xcolor: 'color textcolor definecolor colorlet colorbox',
};

const packageByName = perDocument(
  () =>
    new Map(
      Object.entries(SIGNS).flatMap(([name, signs]) => words(signs).map((sign) => [sign, name])),
    ),
);

/** Loads the package that an unknown name belongs to, if one is missing. True if that defines it. */
export function loadImplied(latex: Latex, unknown: string): boolean {
  const { engine } = latex;
  const name = lacksPackage(latex) ? packageByName(latex).get(unknown) : undefined;
  if (name === undefined || isLoaded(latex, `${name}.sty`)) return false;
  const before = engine.definitions();
  // What the binding leaves to be read must not come between a command and its arguments.
  latex.run([latex.action(() => loadPackage(latex, name))]);
  // The name may have been met in a group.
  for (const [token, meaning] of engine.definitions()) {
    if (!before.has(token)) engine.define(token, meaning, true);
  }
  return engine.meaningOf(unknown) !== undefined;
}
