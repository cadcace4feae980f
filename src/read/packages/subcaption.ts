import { plainText } from '../../tree/plain-text.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { deferInline } from '../latex/deferred.ts';
import { defineCounter, stepForReference } from '../latex/kernel/counters.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { typesetLine } from '../latex/kernel/typeset-group.ts';
import type { Latex } from '../latex/latex.ts';
import { estimateWidth } from '../latex/measure.ts';
import type { Tokens } from '../tex/tokens.ts';
import { referenceTo } from './hyperref.ts';

/** Steps the letter of a float's part. The float's own caption, which steps its number, comes later. */
function stepPart(latex: Latex): string {
  const kind =
    latex.isDefined('@captype') && latex.string('\\@captype') === 'table' ? 'table' : 'figure';
  const ahead = latex.flag('@captioned') ? 0 : 1;
  latex.run(`\\advance\\c@${kind}${ahead}\\relax`);
  stepForReference(latex, `sub${kind}`);
  latex.run(`\\advance\\c@${kind}-${ahead}\\relax`);
  return `(\\thesub${kind})~`;
}

export function installParts(latex: Latex): void {
  loadPackage(latex, 'caption');
  latex.defineFlags('@captioned');
  latex.defineCommand('subcaptionsetup', ['optional', 'tokens'], '\\captionsetup[sub#1]{#2}');
  latex.defineCommand('subref', ['star', 'string'], (_star, label) =>
    deferInline(latex, [referenceTo(label, 'number')], (anchors) => {
      const letter = /[a-z]+$/.exec(plainText(anchors.get(label)?.number ?? []))?.[0];
      return [referenceTo(label, 'number', letter ? [{ type: 'text', value: letter }] : [])];
    }),
  );
  for (const kind of words('figure table')) {
    defineCounter(latex, `sub${kind}`, undefined, `\\alph{sub${kind}}`);
    latex.defineMacros({ [`p@sub${kind}`]: `\\the${kind}` });
    for (const name of [kind, `${kind}*`]) {
      latex.run(`\\AddToHook{env/${name}/begin}{\\setcounter{sub${kind}}{0}}`);
    }
  }
  latex.alias('@wholecaption', 'caption');
  latex.defineCommand('caption', [], () => latex.push('\\@captionedtrue\\@wholecaption'));
  latex.defineCommand('subcaption', ['star', 'optional', 'tokens'], (star, _short, text) =>
    latex.push('\\par{\\centering\\small ', star ? '' : stepPart(latex), text, '\\par}'),
  );
}

/** A part of a float in a box as wide as its content, with its caption below. */
export function addPart(latex: Latex, title: Tokens | undefined): void {
  latex.tree.startParagraph();
  latex.engine.beginGroup('semisimple');
  const letter = title && stepPart(latex);
  typesetLine(latex, (content) => {
    const line = latex.length('linewidth');
    const width = Math.min(line, Math.max(estimateWidth(content, latex.style.size), line / 4));
    const add = latex.action(() => latex.tree.inlines(content));
    const below = letter ? ['\\par\\small', letter, title] : [];
    latex.push(`\\parbox[b]{${width.toFixed(2)}pt}{\\centering`, [add], ...below, '}\\endgroup');
  });
}

function bindSubcaption(latex: Latex): void {
  installParts(latex);
  latex.defineMacros({
    subfigure: '\\let\\caption\\subcaption\\minipage',
    endsubfigure: '\\endminipage',
    subtable: '\\subfigure',
    endsubtable: '\\endminipage',
  });
  latex.defineCommand(
    'subcaptionbox',
    ['star', 'optional', 'tokens', 'optional', 'optional'],
    (_star, _short, title) => addPart(latex, title),
  );
  latex.defineCommand('subfloat', ['optional', 'optional'], (first, second) =>
    addPart(latex, second ?? first),
  );
}

export const subcaption: PackageEntry = {
  files: 'subcaption.sty',
  state: 'bound',
  binding: bindSubcaption,
  leavesOut: 'The caption of a part is small and centred, with its letter in parentheses.',
  options: { words: 'labelformat labelsep subrefformat', others: 'look' },
};
