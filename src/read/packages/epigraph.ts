import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

const EPIGRAPH = String.raw`\par\vspace{\beforeepigraphskip}{\epigraphsize\begin{\epigraphflush}
  \begin{minipage}{\epigraphwidth}{\csname @\textflush\endcsname#1\par}\vspace{-.5\baselineskip}
  \noindent\rule{\epigraphwidth}{\epigraphrule}\par{\csname @\sourceflush\endcsname#2\par}
  \end{minipage}\end{\epigraphflush}\vspace{\afterepigraphskip}}\par`;

function bindEpigraph(latex: Latex): void {
  latex.setLength('epigraphwidth', 0.4 * latex.length('textwidth'));
  latex.setLength('epigraphrule', 0.4);
  for (const side of ['before', 'after'])
    latex.setLength(`${side}epigraphskip`, latex.length('baselineskip') / 2);
  latex.defineMacros({
    epigraphsize: '\\small',
    epigraphflush: 'flushright',
    textflush: 'flushleft',
    sourceflush: 'flushright',
  });
  latex.defineCommand('epigraph', ['tokens', 'tokens'], EPIGRAPH.replaceAll(/\n */g, ''));
  latex.defineMacros({
    '@flushleft': '\\raggedright',
    '@flushright': '\\raggedleft',
    '@center': '\\centering',
  });
}

export const epigraph: PackageEntry = {
  files: 'epigraph.sty',
  state: 'bound',
  binding: bindEpigraph,
};
