// `\tcbox`: a box that is as wide as its text.
import { extentOf } from '../../latex/boxes/pack.ts';
import { typesetBox } from '../../latex/boxes/read-box.ts';
import { storeBox } from '../../latex/boxes/registers.ts';
import { addFramed } from '../../latex/kernel/boxes.ts';
import { typesetLine } from '../../latex/kernel/typeset-group.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { stringTokens, type Tokens } from '../../tex/tokens.ts';
import { beginBox, partClosing, partOpening, prepareBox } from './box.ts';
import { labelsOf } from './decorations.ts';
import type { BoxKeys } from './keys.ts';
import { frameOf, inkOn, type Palette } from './look.ts';
import { enterBox } from './raster.ts';

/** Has `read` take the text of a box, with the code around it, as its argument. */
function setText(
  latex: Latex,
  settings: Settings,
  palette: Palette,
  text: Tokens,
  read: () => void,
): void {
  const color = inkOn(palette.colback, palette.colupper);
  const paint = latex.action(() => color && latex.setStyle({ color }));
  const parts: Code[] = [
    ...partOpening(settings, 'upper'),
    text,
    ...partClosing(settings, 'upper'),
  ];
  latex.push([latex.action(read)], '{', [paint], ...parts, '}');
}

/** A title needs a panel, and a panel needs a width. */
function addTitled(latex: Latex, settings: Settings, palette: Palette, text: Tokens): void {
  const frameIt = (width: number): void => {
    const kept = [...settings.values].filter(
      ([key]) => !/upper$|^title joint$/.test(key) || /^(?:left|right)/.test(key),
    );
    const own = new Settings(latex, [...kept, ['text width', tokenize(`${width.toFixed(2)}pt`)]]);
    let end: (() => void) | undefined;
    const steps = [() => (end = beginBox(latex, own, palette)), () => end?.()];
    const [begin = [], finish = []] = steps.map((step) => [latex.action(step)]);
    latex.push(begin, '\\noindent\\unhbox\\z@', finish);
  };
  setText(latex, settings, palette, text, () =>
    typesetBox(latex, {}, (box) => {
      storeBox(latex, 0, box);
      frameIt(extentOf(latex, box).width + 1);
    }),
  );
}

function addLineBox(latex: Latex, settings: Settings, text: Tokens): void {
  const palette = prepareBox(latex, settings);
  if (settings.tokens('title') && !settings.has('detach title'))
    return addTitled(latex, settings, palette, text);
  const frame = frameOf(latex, settings, palette);
  const around = (side: string, standard: string): Code =>
    settings.has(side) ? (settings.tokens(side) ?? []) : standard;
  const read = (): void => {
    latex.tree.startParagraph();
    const labels = labelsOf(latex, settings).flatMap(({ paragraph }) => [
      ...paragraph.children,
      { type: 'text', value: ' ' } as const,
    ]);
    typesetLine(latex, (children) =>
      addFramed(latex, { type: 'box', children: [...labels, ...children] }, frame),
    );
  };
  const isInLine = latex.isInner.value && !latex.tree.vertical;
  const set = latex.action(() => setText(latex, settings, palette, text, read));
  latex.push(
    around('before', isInLine ? '' : '\\par\\smallskip\\noindent'),
    settings.tokens('phantom') ?? [],
    [set],
    around('after', isInLine ? '' : '\\par\\smallskip'),
  );
}

export function installLineBoxes(latex: Latex, keys: BoxKeys): void {
  latex.defineCommand('tcbox', ['optional', 'tokens'], (list, text) => {
    const add = latex.action(() => addLineBox(latex, enterBox(latex, keys, list), text));
    latex.push('\\begingroup', [add], '\\endgroup');
  });
  latex.defineCommand('tcboxverb', ['optional', 'verbatim'], (list = [], text) =>
    latex.push('\\tcbox[{verbatim,', list, '}]{', stringTokens(text), '}'),
  );
}
