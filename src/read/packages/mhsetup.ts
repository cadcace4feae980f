import { pairs } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

const OTHER_NAMES = `let:NwN let if:w if if_meaning:NN ifx if_num:w ifnum if_dim:w ifdim if_case:w ifcase
  or: or else: else fi: fi protected: protected setlength:dn setlength addtolength:dn addtolength`;

/** The switches of mhsetup, by which other packages ask how mathtools is set. */
export function installSwitches(latex: Latex): void {
  const switchOf = (name: string): string =>
    name === 'show_only_refs' ? 'MT@showonlyrefs' : `MH@${name}`;
  for (const [form, value] of [
    ['new_boolean', false],
    ['set_boolean_T', true],
    ['set_boolean_F', false],
  ] as const)
    latex.defineCommand(`MH_${form}:n`, ['string'], (name) => latex.setFlag(switchOf(name), value));
  for (const branches of ['T', 'F', 'TF']) {
    latex.defineExpandable(`MH_if_boolean:n${branches}`, ['string'], (name) => {
      const given = latex.read(Array<'tokens'>(branches.length).fill('tokens'));
      return given[branches.indexOf(latex.flag(switchOf(name)) ? 'T' : 'F')] ?? [];
    });
  }
  for (const [name, meaning] of pairs(OTHER_NAMES)) latex.alias(`MH_${name}`, meaning);
  latex.defineMacros({
    MHInternalSyntaxOn:
      '\\edef\\MHInternalSyntaxOff{\\catcode95=\\the\\catcode95 \\catcode58=\\the\\catcode58 \\catcode32=10 \\catcode126=13 \\endlinechar13\\relax}\\catcode95=11 \\catcode58=11 \\catcode126=10 \\catcode32=9 \\endlinechar32\\relax',
  });
}
