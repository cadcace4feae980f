import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindScrlayerScrpage(latex: Latex): void {
  loadPackage(latex, 'fancyhdr');
  latex.defineMacros({
    'ps@scrheadings': '\\ps@fancy',
    headrulewidth: '0pt',
    pagemark: '\\thepage',
    headmark: '\\leftmark',
  });
  latex.defineCommand('ihead', ['star', 'optional', 'tokens'], '\\fancyhead[LO,RE]{#2}');
  latex.defineCommand('ohead', ['star', 'optional', 'tokens'], '\\fancyhead[RO,LE]{#2}');
  latex.defineCommand('ifoot', ['star', 'optional', 'tokens'], '\\fancyfoot[LO,RE]{#2}');
  latex.defineCommand('ofoot', ['star', 'optional', 'tokens'], '\\fancyfoot[RO,LE]{#2}');
  latex.defineCommand('clearpairofpagestyles', [], '\\fancyhf{}');
  latex.alias('clearscrheadfoot clearscrheadings', 'clearpairofpagestyles');
  latex.defineCommand('automark', ['star', 'optionalString', 'string'], (_star, right, left) => {
    const marked = (division: string): string =>
      `\\ifnum\\c@secnumdepth>\\m@ne\\the${division}\\ \\fi#1`;
    const isOne = !right || right === left;
    if (right) latex.defineMacros({ [`${right}mark#1`]: `\\markright{${marked(right)}}` });
    latex.defineMacros({
      [`${left}mark#1`]: `\\markboth{${marked(left)}}{${isOne ? marked(left) : ''}}`,
      'f@marks': '',
    });
  });
}

export const scrlayerScrpage: PackageEntry = {
  files: 'scrlayer-scrpage.sty scrpage2.sty',
  state: 'bound',
  binding: bindScrlayerScrpage,
  leavesOut: 'Plain pages keep their centred number, and there are no layers.',
  options: { others: 'look' },
};
