import { words, type PackageEntry } from '../latex/binding.ts';
import { askForEngine } from '../latex/engine-choice.ts';
import type { Latex } from '../latex/latex.ts';
import type { EngineName } from '../tex/dialects.ts';

/** Each test, with the engines that pass it. It has a name in small letters too. */
const TESTS: Record<string, readonly EngineName[]> = {
  eTeX: ['pdftex', 'xetex', 'luatex'],
  PDFTeX: ['pdftex'],
  XeTeX: ['xetex'],
  'LuaTeX LuaHBTeX': ['luatex'],
  TUTeX: ['xetex', 'luatex'],
  'LuaMetaTeX pTeX upTeX pTeXng VTeX AlephTeX HINT TexpadTeX Prote': [],
};

function bindIftex(latex: Latex): void {
  const { dialect } = latex.engine;
  latex.defineFlags('pdf', dialect !== 'xetex');
  for (const [names, engines] of Object.entries(TESTS)) {
    for (const name of words(names)) {
      latex.defineFlags(`${name} ${name.toLowerCase()}`, engines.includes(dialect));
      latex.defineCommand(`Require${name}`, [], () => {
        if (engines.includes(latex.engine.dialect)) return;
        if (!engines.some((each) => askForEngine(latex, each))) {
          latex.report('other-engine-required', { name, dialect });
        }
      });
    }
  }
}

export const iftex: PackageEntry = {
  files: 'iftex.sty',
  state: 'bound',
  binding: bindIftex,
  parts: 'ifpdf.sty ifxetex.sty ifluatex.sty ifvtex.sty ifetex.sty',
  signs: { isUsual: true },
};
