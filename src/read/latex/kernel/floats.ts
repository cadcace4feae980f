import { plainText } from '../../../tree/plain-text.ts';
import type { Caption, CaptionDesign, Float } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import { cs, type Tokens } from '../../tex/tokens.ts';
import { perDocument, words } from '../binding.ts';
import { forReuse, trimInline } from '../build/reuse.ts';
import type { Code, Latex } from '../latex.ts';
import { defineUncalled } from '../left-out.ts';
import { nameTokens } from '../name-tokens.ts';
import { addContentsMark } from './contents-marks.ts';
import { setTitle, defineCounter, stepForReference } from './counters.ts';
import { runningText } from './pages.ts';
import { restoreParagraphs } from './paragraphs.ts';

/** How a package has the captions of a kind of float set. */
export interface CaptionFormat {
  design: CaptionDesign;
  /** In place of `\fnum@KIND`. */
  label?: Code;
  /** Declarations for the text. */
  font?: Tokens;
  isListed?: boolean;
  /** It has its skip above even at the top of a float, as in the standard classes. */
  skipsAtTop?: boolean;
}

export const captionSettings = perDocument(() => ({
  format: (_kind: string): CaptionFormat => ({ design: {}, skipsAtTop: true }),
}));

/** In points, as the standard classes have them. */
const CAPTION_SKIPS = [
  ['before', 'abovecaptionskip', 10],
  ['after', 'belowcaptionskip', 0],
] as const;

const FRACTIONS = {
  top: 0.7,
  bottom: 0.3,
  text: 0.2,
  floatpage: 0.5,
  dbltop: 0.7,
  dblfloatpage: 0.5,
};
/** A float that insists still leaves room for a few lines. */
const MOST_SHARE = 0.88;

/** Begins a float of this kind, and returns what ends it. */
export function beginFloat(
  latex: Latex,
  kind: string,
  placement = 'tbp',
  wide = false,
  finish?: (float: Float) => void,
): () => void {
  const { tree } = latex;
  const float: Float = {
    type: 'float',
    kind,
    placement: placement.replace(/[^htbpH]/g, '') || 'tbp',
    children: [],
  };
  if (wide) float.wide = true;
  const share = placement.includes('!')
    ? MOST_SHARE
    : Math.min(Number(latex.string('\\topfraction')), MOST_SHARE);
  if (share > FRACTIONS.top) float.share = share;
  tree.blockAfterParagraph(float);
  restoreParagraphs(latex, latex.length(wide ? 'textwidth' : 'columnwidth'));
  latex.setStyle(latex.normalStyle);
  latex.setMacro('@captype', nameTokens(kind));
  const frame = tree.openBlocks(float.children);
  return () => {
    tree.close(frame);
    tree.extend(float);
    finish?.(float);
  };
}

/** Adds a caption for a float of this kind; without a kind it has no number. */
export function addCaption(
  latex: Latex,
  kind: string | undefined,
  text: Tokens,
  short?: Tokens,
): Caption {
  const { tree } = latex;
  const caption: Caption = { type: 'caption', children: [] };
  tree.endParagraph();
  if (kind) stepForReference(latex, kind);
  const number = kind ? plainText(latex.inline([cs(`the${kind}`)])) : '';
  const {
    design,
    label,
    font = [],
    isListed = true,
    skipsAtTop,
  } = captionSettings(latex).format(kind ?? '');
  if (kind) {
    const form = label ?? (latex.isDefined(`fnum@${kind}`) ? [cs(`fnum@${kind}`)] : undefined);
    caption.label = form ? plainText(latex.inline(form)) : number;
  }
  for (const [side, name, standard] of CAPTION_SKIPS) {
    if (latex.length(name) !== standard) design[side] ??= { size: latex.length(name) };
  }
  const isAtTop =
    latex.isDefined('@captype') && tree.top.kind === 'blocks' && tree.top.children.every(isMark);
  if (skipsAtTop && isAtTop) design.before ??= { size: latex.length('abovecaptionskip') };
  if (Object.keys(design).length > 0) caption.design = design;
  const base = { ...latex.normalStyle, size: design.size ?? latex.normalStyle.size };
  caption.children = trimInline(latex.inline([...font, ...text], base));
  setTitle(latex, caption.children);
  tree.block(caption);
  if (!kind || !isListed || short?.length === 0 || !latex.isDefined(`ext@${kind}`)) return caption;
  const own = short ?? (font.length > 0 ? text : undefined);
  const title = forReuse(own ? runningText(latex, own) : caption.children);
  if (own) setTitle(latex, title);
  addContentsMark(latex, kind, {
    type: 'contentsMark',
    list: latex.string([cs(`ext@${kind}`)]),
    level: 1,
    number,
    title,
  });
  return caption;
}

export function installFloats(latex: Latex): void {
  for (const kind of ['figure', 'table']) {
    defineCounter(latex, kind);
    latex.defineMacros({
      [`fnum@${kind}`]: `\\${kind}name~\\the${kind}`,
      [`ext@${kind}`]: `lo${kind[0]}`,
      [`fps@${kind}`]: 'tbp',
    });
    for (const star of ['', '*']) {
      latex.defineEnvironment(kind + star, ['optionalString'], (placement) =>
        beginFloat(latex, kind, placement ?? latex.string(`\\fps@${kind}`), star !== ''),
      );
    }
  }
  for (const name of ['@float', '@dblfloat']) {
    latex.defineEnvironment(name, ['string', 'optionalString'], (kind, placement) =>
      beginFloat(latex, kind, placement, name === '@dblfloat'),
    );
  }
  latex.defineCommand('caption', ['star', 'optional', 'tokens'], (star, short, text) =>
    addCaption(
      latex,
      !star && latex.isDefined('@captype') ? latex.string('\\@captype') : undefined,
      text,
      short,
    ),
  );
  for (const name of words('topnumber bottomnumber totalnumber dbltopnumber'))
    defineCounter(latex, name);
  for (const [name, share] of Object.entries(FRACTIONS))
    latex.defineMacros({ [`${name}fraction`]: String(share) });
  defineUncalled(latex, { '@makecaption#1#2': '\\par#1: #2\\par' }, 'look');
  latex.ignore('suppressfloats', ['optional']);
}
