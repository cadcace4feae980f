// Packages for floats and captions.
import { defineCounter, stepForReference } from '../latex/kernel/counters.ts';
import { addCaption, beginFloat } from '../latex/kernel/floats.ts';
import { addTopHeading } from '../latex/kernel/sections.ts';
import { words } from '../latex/binding.ts';
import { estimateWidth } from '../latex/measure.ts';
import { typesetLine } from '../latex/kernel/typeset-group.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, cs, type Tokens } from '../tex/tokens.ts';
import { declare } from './declared/declare.ts';
import { Settings } from './settings.ts';

function defineFloat(
  latex: Latex,
  kind: string,
  placement: string,
  list: string,
  within?: string,
): void {
  defineCounter(latex, kind, within, within && `\\the${within}.\\arabic{${kind}}`);
  latex.setMacro(`ext@${kind}`, list);
  latex.setMacro(`fnum@${kind}`, [cs(`fname@${kind}`), cs('nobreakspace'), cs(`the${kind}`)]);
  if (!latex.isDefined(`fname@${kind}`)) latex.setMacro(`fname@${kind}`, kind);
  for (const star of ['', '*']) {
    latex.defineEnvironment(kind + star, ['optionalString'], (given) =>
      beginFloat(latex, kind, given ?? placement, star !== ''),
    );
  }
}

export function float(latex: Latex): void {
  latex.defineCommand('newfloat', ['string', 'string', 'string', 'optionalString'], (...given) =>
    defineFloat(latex, ...given),
  );
  latex.defineCommand('floatname', ['string', 'tokens'], (kind, name) =>
    latex.setMacro(`fname@${kind}`, name),
  );
  latex.defineCommand('floatplacement', ['string', 'string'], (kind, placement) =>
    latex.setMacro(`fps@${kind}`, placement),
  );
  latex.defineCommand('listof', ['string', 'tokens'], (kind, title) => {
    latex.setMacro('@listofname', title);
    addTopHeading(latex, '@listofname');
    latex.run('\\@starttoc', braced([cs(`ext@${kind}`)]));
  });
  latex.defineCommand('DeclareFloatingEnvironment', ['optional', 'string'], (list, kind) => {
    const settings = Settings.of(latex, list);
    const within = settings.string('within');
    latex.setMacro(
      `fname@${kind}`,
      settings.tokens('name') ?? kind.charAt(0).toUpperCase() + kind.slice(1),
    );
    defineFloat(
      latex,
      kind,
      settings.string('placement') ?? 'tbp',
      settings.string('fileext') ?? `lo${kind}`,
      within === 'none' ? undefined : within,
    );
  });
  declare(latex, { commands: { 'floatstyle restylefloat:sm': '' } });
}

export function caption(latex: Latex): void {
  latex.defineCommand(
    'captionof',
    ['star', 'string', 'optional', 'tokens'],
    (star, kind, short, text) => addCaption(latex, star ? undefined : kind, text, short),
  );
  declare(latex, {
    commands: {
      'captionsetup clearcaptionsetup:som': '',
      'DeclareCaptionFormat DeclareCaptionLabelFormat DeclareCaptionLabelSeparator DeclareCaptionFont:smm':
        '',
      'DeclareCaptionStyle:mom': '',
      'captionstyle captionnamefont captiontitlefont captiondelim setcaptionwidth setcaptionmargin:m':
        '',
      ContinuedFloat: '\\addtocounter{\\@captype}{-1}',
      phantomcaption: '\\refstepcounter{\\@captype}',
    },
  });
}

/** Steps the letter of a float's part. The float's own caption, which steps its number, comes later. */
function stepPart(latex: Latex): string {
  const kind =
    latex.isDefined('@captype') && latex.string('\\@captype') === 'table' ? 'table' : 'figure';
  const ahead = latex.flag('@captioned') ? 0 : 1;
  latex.run(`\\advance\\c@${kind}${ahead}\\relax`);
  stepForReference(latex, `sub${kind}`);
  latex.run(`\\advance\\c@${kind}-${ahead}\\relax`);
  return `(\\alph{sub${kind}})~`;
}

function installParts(latex: Latex): void {
  declare(latex, { loads: 'caption', flags: '@captioned', commands: { 'subref:sm': '\\ref{#1}' } });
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
function addPart(latex: Latex, title: Tokens | undefined): void {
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

/** subfigure and subfig. */
export function subfigure(latex: Latex): void {
  for (const name of ['lofdepth', 'lotdepth']) defineCounter(latex, name);
  installParts(latex);
  declare(latex, {
    lengths: 'subfigtopskip subfigcapskip subfigbottomskip subfigcapmargin subfiglabelskip',
  });
  for (const name of words('subfigure subtable subfloat')) {
    latex.defineCommand(name, ['optional', 'optional'], (first, second) =>
      addPart(latex, second ?? first),
    );
  }
}

export function subcaption(latex: Latex): void {
  installParts(latex);
  declare(latex, {
    macros: {
      subfigure: '\\let\\caption\\subcaption\\minipage',
      endsubfigure: '\\endminipage',
      subtable: '\\subfigure',
      endsubtable: '\\endminipage',
    },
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

/** Text does not flow around these; each is a float that stays where it is written. */
export function wrapfig(latex: Latex): void {
  for (const kind of words('figure table')) {
    latex.defineEnvironment(
      `wrap${kind}`,
      ['optional', 'tokens', 'optional', 'dimen'],
      (_lines, _side, _overhang, width) => {
        const end = beginFloat(latex, kind, 'h');
        if (width > 0) latex.setLength('linewidth', width);
        return end;
      },
    );
  }
}
