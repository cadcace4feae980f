import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindBackref(latex: Latex): void {
  latex.leaveOut('the list of places that cite a work', 'words');
  latex.defineMacros({
    'backref#1': '',
    'backrefalt#1#2#3#4': '',
    backrefpagesname: 'pages',
    backrefsep: ', ',
    backreftwosep: ' and~',
    backreflastsep: ', and~',
  });
  latex.ignore('backrefsetup', ['tokens']);
}

export const backref: PackageEntry = {
  files: 'backref.sty',
  state: 'bound',
  binding: bindBackref,
  leavesOut: 'A bibliography does not say where each work is cited.',
};
