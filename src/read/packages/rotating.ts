import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { openBox } from '../latex/boxes/lists.ts';
import { addRotated } from './transform-boxes.ts';

function bindRotating(latex: Latex): void {
  loadPackage(latex, 'graphicx');
  latex.defineMacros({
    sidewaystable: '\\@uprightfloat\\table',
    endsidewaystable: '\\endtable',
    sidewaysfigure: '\\@uprightfloat\\figure',
    endsidewaysfigure: '\\endfigure',
    rotcaption: '\\caption',
  });
  const turn = (degrees: number, takesRoom: boolean): (() => void) => {
    latex.tree.startParagraph();
    const given = takesRoom ? undefined : { width: 0, height: 0, depth: 0 };
    const frame = openBox(latex, { given }, (box) => addRotated(latex, box, degrees));
    latex.push('\\ignorespaces');
    return () => {
      latex.tree.run?.unskip();
      latex.tree.close(frame);
    };
  };
  latex.defineCommand('@uprightfloat', [], () =>
    latex.leaveOut('turning a float sideways', 'look'),
  );
  latex.defineEnvironment('sideways', [], () => turn(90, true));
  latex.defineEnvironment('turn', ['string'], (angle) => turn(Number(angle) || 0, true));
  latex.defineEnvironment('rotate', ['string'], (angle) => turn(Number(angle) || 0, false));
  latex.defineMacros({ 'turnbox#1#2': '\\begin{rotate}{#1}#2\\end{rotate}' });
}

export const rotating: PackageEntry = {
  files: 'rotating.sty',
  state: 'bound',
  leavesOut: 'Sideways tables and figures stay upright.',
  binding: bindRotating,
};
