// A box: its title, and its upper and lower parts, one above the other or side by side.
import { frameWidth } from '../../../tree/frame-width.ts';
import type { Alignment, Frame, FrameSide, Panel, Points } from '../../../tree/types.ts';
import { stepForReference } from '../../latex/kernel/counters.ts';
import { restoreParagraphs } from '../../latex/kernel/paragraphs.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import { colorSetting } from '../color/expression.ts';
import { withoutPadding } from '../framed.ts';
import { readAsLatex } from '../listings/examples.ts';
import { keepLines, readLines } from '../listings/sources.ts';
import { labelsOf } from './decorations.ts';
import { frameOf, inkOn, type Palette, paletteOf, shares } from './look.ts';

type Part = 'upper' | 'lower' | 'title';

const ALIGNMENTS = { center: '\\centering', right: '\\raggedleft', left: '\\raggedright' };
const TITLE_SPACE: Points = 3;
const HALF_LINE = '{.5\\baselineskip}';

const points = (length: Points): string => `{${length.toFixed(2)}pt}`;
const codeOf = (settings: Settings, key: string): Tokens => settings.tokens(key) ?? [];
const isHidden = (settings: Settings, part: Part): boolean =>
  /^(?:ignored|invisible)$/.test(settings.string(`${part}box`) ?? '');

/** The code that a part starts with. */
export function partOpening(settings: Settings, part: Part): Code[] {
  const side = /center|right|left/.exec(settings.string(`halign ${part}`) ?? '')?.[0];
  return [
    codeOf(settings, `font${part}`),
    side ? ALIGNMENTS[side as Alignment] : '',
    part === 'upper' && settings.has('title joint') && settings.tokens('title')
      ? [cs('tcbtitle'), ...codeOf(settings, 'title joint')]
      : [],
    codeOf(settings, `before ${part}`),
    '\\ignorespaces',
  ];
}

export function partClosing(settings: Settings, part: Part): Code[] {
  const code = codeOf(settings, `after ${part}`);
  // In a table, anything that does not expand would begin another row.
  return code.length === 0 || code[0] === cs('end') || code[0] === cs('endtabularx')
    ? [code]
    : ['\\ifhmode\\unskip\\fi', code];
}

/** Gives a box its number, its colours and the macros that its keys may use. */
export function prepareBox(latex: Latex, settings: Settings): Palette {
  const counter = settings.string('tcb@counter');
  if (counter) {
    stepForReference(latex, counter);
    latex.setMacro('tcbcounter', counter);
    latex.setMacro('thetcbcounter', [cs(`the${counter}`)]);
  }
  latex.run('\\global\\advance\\c@tcolorbox@number\\@ne');
  const palette = paletteOf(latex, settings);
  const title = codeOf(settings, 'title');
  latex.setMacro('tcbtitletext', title);
  if (settings.has('nameref')) latex.setMacro('@currentlabelname', codeOf(settings, 'nameref'));
  latex.defineCommand('tcb@title', [], () => {
    const color = inkOn(palette.colback, palette.coltitle);
    const paint = latex.action(() => color && latex.setStyle({ color }));
    const text = ['fonttitle', 'before title', 'title', 'after title'];
    latex.push(braced([paint, ...text.flatMap((key) => codeOf(settings, key))]));
  });
  latex.setMacro('tcbtitle', title.length > 0 ? [cs('tcb@title')] : []);
  return palette;
}

/** A title that is attached as a box of its own stands on that box's ground. */
function addBoxedTitle(latex: Latex, settings: Settings, palette: Palette, key: string): void {
  const own = Settings.of(latex, settings.tokens('boxed title style'));
  const background = colorSetting(latex, own, 'colback') ?? palette.colbacktitle;
  const children = latex.inline(titleCode(latex, settings, inkOn(background, palette.coltitle)));
  const frame = { rule: 0, padding: TITLE_SPACE, radius: 2, ...(background && { background }) };
  const align = /center|right/.exec(key)?.[0] as Alignment | undefined;
  latex.tree.block({
    type: 'paragraph',
    ...(align && { align }),
    children: [{ type: 'box', frame, children }],
  });
  latex.run('\\smallskip');
}

function titleCode(latex: Latex, settings: Settings, color: Palette['coltitle']): Tokens {
  const paint = latex.action(() => color && latex.setStyle({ color }));
  const run = latex.action(() =>
    latex.push(
      ...partOpening(settings, 'title'),
      codeOf(settings, 'title'),
      ...partClosing(settings, 'title'),
    ),
  );
  return [paint, run];
}

/** The title's band fills the frame, so the frame's padding goes to a panel below it. */
function addBand(latex: Latex, settings: Settings, palette: Palette, panel: Panel): void {
  const whole = panel.frame as Frame;
  const { rule, radius = 0, sides = [] } = whole;
  const inside = sides.map(({ padding }): FrameSide => ({ rule: 0, padding }));
  const background = palette.colbacktitle;
  panel.frame = withoutPadding(whole);
  if (panel.width) panel.width += frameWidth(whole) - frameWidth(panel.frame);
  const band: Frame = {
    rule: 0,
    padding: TITLE_SPACE,
    sides: inside.map(({ padding }, i) => ({
      rule: 0,
      padding: i % 2 ? Math.max(padding, background ? TITLE_SPACE : 0) : TITLE_SPACE,
    })),
    // Square corners show only where the rule is too thin to cover them.
    ...(radius - rule > Math.SQRT1_2 * radius && { radius: radius - rule }),
    ...(background && { background }),
  };
  const ink = inkOn(background ?? palette.colback, palette.coltitle);
  const children = latex.blocks([...titleCode(latex, settings, ink), cs('par')]);
  latex.tree.block({ type: 'panel', frame: band, children });
  const frame = {
    rule: 0,
    padding: Math.min(...inside.map(({ padding }) => padding)),
    sides: inside,
  };
  latex.tree.open({ type: 'panel', frame, children: [] });
}

/** Opens the frame and sets the title. Gives what closes it. */
function openFrame(latex: Latex, settings: Settings, palette: Palette): () => void {
  const { tree } = latex;
  const frame = frameOf(latex, settings, palette);
  const insets = frameWidth(frame);
  const room = latex.length('linewidth') - insets;
  const wanted = settings.length('text width') ?? (settings.length('width') ?? Infinity) - insets;
  const isNarrow = wanted > 0 && wanted < room - 1;
  const placement =
    (settings.string('placement') as Alignment | undefined) ?? latex.alignment.value;
  const panel: Panel = { type: 'panel', frame, ...(isNarrow && { width: wanted }), children: [] };
  const skip = (side: string): Code[] => {
    const given = settings.tokens(`${side} skip`);
    return ['\\par\\addvspace', given ? braced(given) : HALF_LINE];
  };
  // A narrow box that the document places itself may share its line.
  const isInLine = isNarrow && settings.has('before');
  if (isInLine) {
    const place = settings.string('box align') ?? settings.string('raster valign');
    panel.baseline = place === 'top' ? 'top' : place === 'center' ? 'middle' : 'bottom';
    tree.inline(panel);
  } else {
    latex.run(...skip('before'));
    if (isNarrow && placement) panel.placement = placement;
  }
  const group = latex.engine.scope.depth;
  latex.engine.beginGroup('semisimple');
  const open = isInLine ? tree.openBlocks(panel.children) : tree.open(panel);
  restoreParagraphs(latex, isNarrow ? wanted : room);
  for (const name of ['textwidth', 'columnwidth']) latex.setLength(name, latex.length('linewidth'));
  latex.setMacro('tcbtextwidth', `${latex.length('linewidth').toFixed(2)}pt`);
  const labels = labelsOf(latex, settings);
  const boxed = [...settings.values.keys()].findLast((key) =>
    /^(?:attach boxed|flip) title/.test(key),
  );
  if (settings.tokens('title') && !settings.has('detach title') && !isHidden(settings, 'title')) {
    if (boxed) addBoxedTitle(latex, settings, palette, boxed);
    else addBand(latex, settings, palette, panel);
  }
  for (const { isBelow, paragraph } of labels) if (!isBelow) tree.block(paragraph);
  latex.run('\\parskip\\smallskipamount');
  return () => {
    for (const { isBelow, paragraph } of labels) if (isBelow) tree.block(paragraph);
    tree.close(open);
    latex.engine.endGroupsTo(group);
    if (!isInLine) latex.run(...skip('after'));
  };
}

/** Opens a panel with a thin rule above it. It ends with the box. */
function openRuled(latex: Latex, { colframe: color }: Palette): void {
  const open = { rule: 0, padding: 0 };
  const sides = [{ rule: 0.3, padding: 2 * TITLE_SPACE, color }, open, open, open];
  latex.tree.open({ type: 'panel', frame: { ...open, sides }, children: [] });
}

/** A part that is also written to a file is read as lines first. */
function savedPart(latex: Latex, file: string | undefined): Tokens {
  if (!file) return [];
  const save = (): void => {
    const lines = readLines(latex, new Settings(latex, []));
    keepLines(latex, file, lines);
    latex.push(readAsLatex(latex, lines));
  };
  return [latex.action(save)];
}

/** Begins a box, and gives what ends it. Both put code in front of the input. */
export function beginBox(
  latex: Latex,
  settings: Settings,
  palette = prepareBox(latex, settings),
): () => void {
  const isBeside = settings.isOn('sidebyside') && !isHidden(settings, 'lower');
  let closing: Code[] = [];
  const open = (part: 'upper' | 'lower'): void => {
    const position = /^[tb]/.exec(settings.string('sidebyside align') ?? '')?.[0] ?? 'c';
    const width = isBeside
      ? shares(settings, latex.length('linewidth'))[part === 'upper' ? 0 : 1]
      : 0;
    const color = inkOn(palette.colback, palette[`col${part}`]);
    let hidden: ReturnType<typeof latex.tree.openBlocks> | undefined;
    const start = (): void => {
      if (color) latex.setStyle({ color });
      if (isHidden(settings, part)) hidden = latex.tree.openBlocks([]);
    };
    const stop = latex.action(() => hidden && latex.tree.close(hidden));
    closing = [
      ...partClosing(settings, part),
      [stop],
      isBeside ? '\\endminipage\\endgroup' : '\\par\\endgroup',
    ];
    latex.push(
      isBeside ? `\\noindent\\begingroup\\minipage[${position}]${points(width)}` : '\\begingroup',
      [latex.action(start)],
      ...partOpening(settings, part),
      savedPart(latex, settings.string(part === 'upper' ? 'saveto' : 'savelowerto')),
    );
  };
  const isRuled =
    (settings.string('lower separated') ?? '') !== 'false' &&
    !isHidden(settings, 'lower') &&
    palette.colframe;
  let close: (() => void) | undefined;
  const begin = (): void => {
    if (!settings.has('before')) latex.tree.endParagraph();
    latex.run(codeOf(settings, 'phantom'));
    close = openFrame(latex, settings, palette);
    latex.defineCommand('tcblower', [], () => {
      const rule = latex.action(() => isRuled && !isBeside && openRuled(latex, palette));
      const between = isBeside ? '\\hfill' : '\\medskip';
      latex.push(...closing, between, [rule, latex.action(() => open('lower'))]);
    });
    open('upper');
  };
  latex.push(codeOf(settings, 'before'), [latex.action(begin)]);
  return () => latex.push(...closing, [latex.action(() => close?.())], codeOf(settings, 'after'));
}
