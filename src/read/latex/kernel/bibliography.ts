import { plainText } from '../../../tree/plain-text.ts';
import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { estimateWidth } from '../measure.ts';
import { findFile, inputFile, jobName } from './files.ts';
import { addItem, beginList } from './lists.ts';
import { splitOptions } from './options.ts';
import { addLabel, addReference } from './references.ts';
import { addTopHeading } from './sections.ts';

/** The keys that have been cited, in order; `*` stands for all. */
export const citedKeys = perDocument(() => new Set<string>());

function cite(latex: Latex, note: Tokens | undefined, keys: string): void {
  const { tree } = latex;
  tree.text('[');
  splitOptions(keys).forEach((key, i) => {
    if (i > 0) latex.run(', ');
    citedKeys(latex).add(key);
    addReference(latex, `cite:${key}`, 'number');
  });
  if (note) latex.run(', {', note, '}');
  tree.text(']');
}

export function installBibliography(latex: Latex): void {
  latex.defineCommand('cite', ['optional', 'string'], (note, keys) => cite(latex, note, keys));
  latex.defineCommand('nocite', ['string'], (keys) => {
    for (const key of splitOptions(keys)) citedKeys(latex).add(key);
  });
  latex.defineMacros({ '@biblabel#1': '[#1]', newblock: ' ', '@openbib@code': '' });
  latex.defineEnvironment('thebibliography', ['tokens'], (widest) => {
    addTopHeading(latex, latex.data.layout.design === 'article' ? 'refname' : 'bibname');
    return beginList(latex, 'bibliography', () => {
      const width = estimateWidth(
        latex.inline([cs('@biblabel'), ...braced(widest)]),
        latex.style.size,
      );
      latex.setLength('labelwidth', width);
      latex.setLength('leftmargin', width + latex.length('labelsep'));
      latex.run('\\usecounter{enumiv}\\def\\p@enumiv{}\\def\\theenumiv{\\@arabic\\c@enumiv}');
      latex.defineMacros({ '@itemlabel': '\\@biblabel{\\theenumiv}' });
    });
  });
  latex.defineCommand('bibitem', ['optional', 'string'], (label, key) => {
    addItem(latex, label && [cs('@biblabel'), ...braced(label)]);
    if (label) latex.setMacro('@currentlabel', plainText(latex.inline(label)));
    addLabel(latex, `cite:${key}`);
  });
  latex.defineCommand('bibliography', ['string'], (databases) => {
    const typeset = findFile(latex, `${jobName(latex)}.bbl`);
    if (typeset) inputFile(latex, typeset);
    else latex.report('missing-bibliography', { name: databases });
  });
  latex.ignore('bibliographystyle', ['tokens']);
}
