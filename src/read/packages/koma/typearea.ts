import { PAPERS } from '../../../tree/layout.ts';
import type { Layout } from '../../../tree/types.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import { applyLayout, readLayout } from '../../latex/kernel/layout.ts';
import { optionState } from '../../latex/kernel/options.ts';
import { Latex } from '../../latex/latex.ts';

/** The page is cut into this many strips each way, and the margins take three of them. */
const STRIPS: Record<Layout['baseSize'], number> = { 10: 8, 11: 10, 12: 12 };

function typeArea(latex: Latex, options: readonly string[]): void {
  const layout = readLayout(latex);
  const asked = Number(options.findLast((option) => /^DIV=?\d+$/.test(option))?.replace(/\D/g, ''));
  const strips = asked >= 4 ? asked : STRIPS[layout.baseSize];
  const [across, down] = [layout.paperWidth / strips, layout.paperHeight / strips];
  const left = across * (layout.twoSide ? 1 : 1.5);
  const page = {
    textWidth: across * (strips - 3),
    textHeight: down * (strips - 3),
    top: down,
    left,
  };
  applyLayout(latex, { ...layout, ...page, evenLeft: 3 * across - left, marginWidth: across });
}

function bindTypearea(latex: Latex, options: readonly string[]): void {
  const isChosen = [...optionState(latex).global, ...options].some((option) =>
    option.includes('paper'),
  );
  if (!isChosen && !latex.context.paper) {
    latex.setLength('paperwidth', PAPERS.a4[0]);
    latex.setLength('paperheight', PAPERS.a4[1]);
  }
  typeArea(latex, options);
  latex.defineCommand('typearea', ['optional', 'string'], (_binding, strips) =>
    typeArea(latex, [`DIV=${strips}`]),
  );
  latex.defineLeftOut('areaset', ['optional', 'tokens', 'tokens'], 'look');
  latex.ignore('recalctypearea activateareas');
  latex.defineCommand('storeareas', ['star', 'name'], (_star, name) => {
    const layout = readLayout(latex);
    latex.defineCommand(name, [], () => applyLayout(latex, layout));
  });
  latex.defineLeftOut('AfterCalculatingTypearea AfterSettingArea', ['star', 'tokens'], 'look');
}

export const typearea: PackageEntry = {
  files: 'typearea.sty',
  state: 'bound',
  binding: bindTypearea,
  requires: 'scrkbase',
  leavesOut: 'No room is left for the binding.',
};
