import type { PackageEntry } from '../latex/binding.ts';
import { addCaption } from '../latex/kernel/floats.ts';
import type { Latex } from '../latex/latex.ts';

function bindCaption(latex: Latex): void {
  latex.defineCommand(
    'captionof',
    ['star', 'string', 'optional', 'tokens'],
    (star, kind, short, text) => addCaption(latex, star ? undefined : kind, text, short),
  );
  latex.ignore('captionsetup clearcaptionsetup', ['star', 'optional', 'tokens']);
  latex.ignore(
    'DeclareCaptionFormat DeclareCaptionLabelFormat DeclareCaptionLabelSeparator DeclareCaptionFont',
    ['star', 'tokens', 'tokens'],
  );
  latex.ignore('DeclareCaptionStyle', ['tokens', 'optional', 'tokens']);
  latex.ignore(
    'captionstyle captionnamefont captiontitlefont captiondelim setcaptionwidth setcaptionmargin',
    ['tokens'],
  );
  latex.defineCommand('ContinuedFloat', [], '\\addtocounter{\\@captype}{-1}');
  latex.defineCommand('phantomcaption', [], '\\refstepcounter{\\@captype}');
}

export const caption: PackageEntry = {
  files: 'caption.sty caption2.sty ccaption.sty capt-of.sty',
  state: 'bound',
  binding: bindCaption,
  requires: 'keyval',
};
