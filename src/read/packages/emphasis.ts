// ulem, soul and relsize.
import type { Inline } from '../../tree/types.ts';
import { words } from '../latex/binding.ts';
import { typesetLine } from '../latex/kernel/typeset-group.ts';
import { setSize } from '../latex/kernel/fonts.ts';
import type { Latex } from '../latex/latex.ts';
import { declare } from './declared/declare.ts';

/** The ratio between neighbouring sizes of type. */
const SIZE_STEP = 1.2;
const SMALLEST_SIZE = 5;

function defineLined(latex: Latex, names: string, type: 'underline' | 'delete'): void {
  for (const name of words(names)) {
    latex.defineCommand(name, [], () => {
      latex.tree.startParagraph();
      typesetLine(latex, (children: Inline[]) => latex.tree.inline({ type, children }));
    });
  }
}

export function ulem(latex: Latex, options: readonly string[]): void {
  defineLined(latex, 'uline uuline uwave dashuline dotuline', 'underline');
  defineLined(latex, 'sout xout', 'delete');
  latex.alias('@italicemph', 'emph');
  declare(latex, {
    lengths: 'ULdepth',
    macros: {
      normalem: '\\let\\emph\\@italicemph',
      ULforem: '\\let\\emph\\uline',
      ULthickness: '.4pt',
    },
  });
  if (!options.includes('normalem')) latex.alias('emph', 'uline');
}

export function soul(latex: Latex): void {
  // A tinted box could not break across lines, so highlighted text is underlined.
  defineLined(latex, 'ul textul hl texthl', 'underline');
  defineLined(latex, 'st textst', 'delete');
  declare(latex, {
    commands: {
      'so textso:m': '{#1}',
      'caps textcaps:m': '\\textsc{#1}',
      'sethlcolor setulcolor setstcolor setuldepth:m': '',
      'setul soulregister:mm': '',
      'sodef:mmmmm': '\\def#1##1{{#2##1}}',
    },
  });
}

export function relsize(latex: Latex): void {
  const scale = (factor: number): void =>
    setSize(latex, Math.max(SMALLEST_SIZE, Math.round(latex.style.size * factor * 10) / 10));
  latex.defineCommand('relsize', ['string'], (steps) => scale(SIZE_STEP ** Number(steps)));
  latex.defineCommand('relscale', ['string'], (factor) => scale(Number(factor)));
  for (const [name, sign] of Object.entries({ larger: 1, smaller: -1 })) {
    latex.defineCommand(name, ['optionalString'], (steps) =>
      scale(SIZE_STEP ** (sign * Number(steps || 1))),
    );
  }
  declare(latex, {
    commands: {
      'textlarger:om': '{\\larger[#1]#2}',
      'textsmaller:om': '{\\smaller[#1]#2}',
      'textscale:mm': '{\\relscale{#1}#2}',
      'mathlarger mathsmaller:m': '{#1}',
    },
  });
}
