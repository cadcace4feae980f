// TikZ is run from its own files, with the driver in ../pgf. These entries are for where it is absent.
import type { PackageEntry } from '../../latex/binding.ts';
import { loadPackage, loadPackages } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { nextNonSpace, readOptional } from '../../tex/arguments.ts';
import { other } from '../../tex/tokens.ts';
import { hideLua } from '../pgf/without-lua.ts';
import { deferPgf } from './deferred.ts';
import { watchDrawings } from './failure.ts';
import { defineDrawings, skipShortDrawing, type Excuse } from './placeholder.ts';

const LEAVES_OUT = 'A drawing leaves a frame with the words of its labels.';

function without(name: string): Excuse {
  return {
    kind: 'TikZ',
    cause: `the package ${name} is not found, or cannot be run`,
    remedy: `Install TeX Live or MiKTeX with ${name}, or name a TeX tree that has it with --texmf.`,
  };
}

function bindTikz(latex: Latex): void {
  loadPackages(latex, 'xcolor graphicx pgfkeys pgffor');
  latex.ignore('tikzset usetikzlibrary usepgflibrary usepgfmodule pgfdeclarelayer pgfsetlayers', [
    'tokens',
  ]);
  latex.ignore('pgfdeclareimage', ['optional', 'tokens', 'tokens']);
  latex.ignore('pgfdeclareshape', ['tokens', 'tokens']);
  latex.ignore('tikzexternalize', ['optional']);
  latex.defineCommand('pgfimage', [], '\\includegraphics');
  defineDrawings(latex, without('pgf'), 'tikzpicture pgfpicture tikzcd');
  latex.defineCommand('tikz', [], () => skipShortDrawing(latex, without('pgf')));
  latex.defineCommand('tikzstyle', ['tokens'], () => {
    for (const sign of '+=') {
      const token = nextNonSpace(latex.engine);
      if (token !== other(sign)) latex.engine.back(token);
    }
    readOptional(latex.engine);
  });
}

export const tikz: PackageEntry = {
  files: 'tikz.sty',
  state: 'stand-in',
  binding: bindTikz,
  adopt: (latex, file) => deferPgf(latex, file) || hideLua(latex, file),
  amend: watchDrawings,
  parts: 'pgf.sty pgfcore.sty tikz-qtree.sty',
  requires: 'pgffor',
  leavesOut: LEAVES_OUT,
  signs: { names: 'tikzpicture tikz tikzset usetikzlibrary' },
};

/** A package whose drawings are an environment, and whose commands outside it only make settings. */
function builtOnTikz(name: string, environment: string, settings: string): PackageEntry {
  const binding = (latex: Latex): void => {
    loadPackage(latex, 'tikz');
    latex.ignore(settings, ['tokens']);
    defineDrawings(latex, without(latex.isDefined('pgfversion') ? name : 'pgf'), environment);
  };
  return { files: `${name}.sty`, state: 'stand-in', binding, leavesOut: LEAVES_OUT };
}

export const tikzCd = builtOnTikz('tikz-cd', 'tikzcd', 'tikzcdset');
export const forest = builtOnTikz('forest', 'forest', 'forestset useforestlibrary');
export const circuitikz = builtOnTikz('circuitikz', 'circuitikz', 'ctikzset');

export const pgfplots: PackageEntry = {
  ...builtOnTikz(
    'pgfplots',
    'axis semilogxaxis semilogyaxis loglogaxis',
    'pgfplotsset usepgfplotslibrary',
  ),
  // It would write such a surface as PDF objects of its own.
  amend(latex) {
    latex.defineCommand('@flatshader', [], () => latex.leaveOut('shader=interp', 'look'));
    latex.run(
      String.raw`\pgfplotsset{shader/interp/.code={\@flatshader\pgfplotsset{shader=flat}},`,
      String.raw`shader/faceted interp/.code={\@flatshader\pgfplotsset{shader=faceted}}}`,
    );
  },
};

export const tikzExternal: PackageEntry = {
  files: 'tikzlibraryexternal.code.tex',
  state: 'inert',
  reason: 'It has TeX keep each drawing in a file, to save time.',
  binding(latex) {
    latex.ignore('tikzexternalize', ['optional']);
    latex.ignore('tikzexternalenable tikzexternaldisable');
    latex.ignore(
      'tikzsetnextfilename tikzsetexternalprefix tikzsetfigurename tikzappendtofigurename tikzpicturedependsonfile',
      ['tokens'],
    );
    latex.defineMacros({ 'tikzifexternalizing#1#2': '#2', 'tikzifexternalizingnext#1#2': '#2' });
    latex.run('\\pgfkeys{/tikz/external/.is family,/tikz/external/.unknown/.code={}}');
  },
};
