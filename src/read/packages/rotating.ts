import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindRotating(latex: Latex): void {
  loadPackage(latex, 'graphicx');
  latex.defineMacros({
    sidewaystable: '\\table',
    endsidewaystable: '\\endtable',
    sidewaysfigure: '\\figure',
    endsidewaysfigure: '\\endfigure',
    rotcaption: '\\caption',
  });
  latex.ignore('sideways endsideways endturn endrotate');
  latex.ignore('turn rotate', ['tokens']);
  latex.defineCommand('turnbox', ['tokens'], '\\mbox');
}

export const rotating: PackageEntry = {
  files: 'rotating.sty',
  state: 'bound',
  binding: bindRotating,
};
