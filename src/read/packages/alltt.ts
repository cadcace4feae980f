import type { Preformatted } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { trimBreaks } from '../latex/build/reuse.ts';
import type { Latex } from '../latex/latex.ts';
import { active, Catcode } from '../tex/tokens.ts';

function bindAlltt(latex: Latex): void {
  const { engine, tree } = latex;
  latex.defineEnvironment('alltt', [], () => {
    const node: Preformatted = { type: 'preformatted', children: [] };
    const { size } = latex.style;
    if (size !== latex.normalStyle.size) node.size = size;
    tree.block(node);
    const keepsMargin = engine.catcode('%') === Catcode.ignored;
    for (const character of `$&#^_~${keepsMargin ? '' : '%'}`)
      engine.setCatcode(character, Catcode.other);
    for (const character of ' \r') engine.setCatcode(character, Catcode.active);
    latex.defineCommand(active(' '), [], () => tree.text(' '));
    latex.defineCommand(active('\r'), [], () => tree.inline({ type: 'break' }));
    latex.setStyle({ family: 'mono', weight: 'normal', shape: 'upright' });
    const frame = tree.openInline((nodes) => (node.children = trimBreaks(nodes)));
    return () => {
      tree.close(frame);
      tree.afterDisplay();
    };
  });
}

export const alltt: PackageEntry = {
  files: 'alltt.sty',
  state: 'bound',
  binding: bindAlltt,
};
