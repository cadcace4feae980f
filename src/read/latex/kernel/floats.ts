import { plainText } from '../../../tree/plain-text.ts';
import type { Caption, Float } from '../../../tree/types.ts';
import { cs, type Tokens } from '../../tex/tokens.ts';
import { words } from '../binding.ts';
import { forReuse, trimInline } from '../build/reuse.ts';
import type { Latex } from '../latex.ts';
import { nameTokens } from '../name-tokens.ts';
import { currentTitle, defineCounter, stepForReference } from './counters.ts';
import { restoreParagraphs } from './paragraphs.ts';

/** Begins a float of this kind, and returns what ends it. */
export function beginFloat(
  latex: Latex,
  kind: string,
  placement = 'tbp',
  wide = false,
): () => void {
  const { tree } = latex;
  const float: Float = {
    type: 'float',
    kind,
    placement: placement.replace(/[^htbpH]/g, '') || 'tbp',
    children: [],
  };
  if (wide) float.wide = true;
  tree.blockAfterParagraph(float);
  restoreParagraphs(latex, latex.length(wide ? 'textwidth' : 'columnwidth'));
  latex.setStyle(latex.normalStyle);
  latex.setMacro('@captype', nameTokens(kind));
  const frame = tree.openBlocks(float.children);
  return () => {
    tree.close(frame);
    tree.extend(float);
  };
}

/** Adds a caption for a float of this kind; without a kind it has no number. */
export function addCaption(
  latex: Latex,
  kind: string | undefined,
  text: Tokens,
  short?: Tokens,
): void {
  const { tree } = latex;
  const caption: Caption = { type: 'caption', children: [] };
  tree.endParagraph();
  if (kind) stepForReference(latex, kind);
  const number = kind ? plainText(latex.inline([cs(`the${kind}`)])) : '';
  if (kind) {
    caption.label = latex.isDefined(`fnum@${kind}`)
      ? plainText(latex.inline([cs(`fnum@${kind}`)]))
      : number;
  }
  caption.children = trimInline(latex.inline(text, latex.normalStyle));
  latex.engine.scope.set(currentTitle(latex), caption.children);
  tree.block(caption);
  if (!kind || !latex.isDefined(`ext@${kind}`)) return;
  const title = forReuse(short ? latex.inline(short, latex.normalStyle) : caption.children);
  tree.mark({
    type: 'contentsMark',
    list: latex.string([cs(`ext@${kind}`)]),
    level: 1,
    number,
    title,
  });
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
  for (const name of words('top bottom text floatpage dbltop dblfloatpage')) {
    latex.defineMacros({ [`${name}fraction`]: '.5' });
  }
  latex.defineMacros({ '@makecaption#1#2': '\\par#1: #2\\par' });
  latex.ignore('suppressfloats', ['optional']);
}
