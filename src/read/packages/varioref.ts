import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { braced } from '../tex/tokens.ts';

/** Pages are not known while a document is read, so a reference always names its page. */
function bindVarioref(latex: Latex): void {
  latex.defineCommand('vr@faraway', ['tokens'], (label) => {
    latex.leaveOut('the wording of a reference to a nearby page', 'words');
    latex.push('\\reftextfaraway', braced(label));
  });
  latex.defineMacros({
    'reftextfaraway#1': 'on page~\\pageref{#1}',
    'reftextpagerange#1#2': 'on pages~\\pageref{#1}--\\pageref{#2}',
    'reftextlabelrange#1#2': '\\ref{#1} to~\\ref{#2}',
    'reftextvario#1#2': '#1',
    reftextcurrent: 'on this page',
    reftextbefore: 'on the preceding page',
    reftextafter: 'on the next page',
    reftextfacebefore: 'on the facing page',
    reftextfaceafter: 'on the facing page',
  });
  latex.defineCommand(
    'vref',
    ['star', 'optional', 'tokens'],
    '\\@ifundefined{cref}\\ref\\cref{#2} \\vr@faraway{#2}',
  );
  latex.defineCommand(
    'Vref',
    ['star', 'optional', 'tokens'],
    '\\@ifundefined{Cref}\\Ref\\Cref{#2} \\vr@faraway{#2}',
  );
  latex.defineCommand('vpageref', ['star', 'optional', 'optional', 'tokens'], '\\vr@faraway{#3}');
  latex.defineCommand(
    'vrefrange',
    ['star', 'optional', 'tokens', 'tokens'],
    '\\reftextlabelrange{#2}{#3} \\reftextpagerange{#2}{#3}',
  );
  latex.defineCommand(
    'vpagerefrange',
    ['star', 'optional', 'tokens', 'tokens'],
    '\\reftextpagerange{#2}{#3}',
  );
  latex.defineCommand('fullref', ['tokens'], '\\ref{#1} \\reftextfaraway{#1}');
  latex.ignore('vrefwarning vrefshowerrors');
}

export const varioref: PackageEntry = {
  files: 'varioref.sty',
  state: 'bound',
  binding: bindVarioref,
  leavesOut: 'A reference always names its page, however near that is.',
};
