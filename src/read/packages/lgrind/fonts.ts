import type { Listing, SpanKind, TextStyle } from '../../../tree/types.ts';
import { BLACK, type Style } from '../../latex/build/style.ts';
import type { Latex } from '../../latex/latex.ts';

export const FONT_MACROS = {
  BGfont: '\\sffamily',
  CMfont: '\\rmfamily\\itshape',
  NOfont: '\\sffamily',
  KWfont: '\\rmfamily\\bfseries',
  STfont: '\\ttfamily',
  TTfont: '\\ttfamily\\upshape',
  VRfont: '\\rmfamily',
  PNsize: '\\BGfont\\small',
  LGsize: '\\small',
  LGfsize: '\\footnotesize',
} as const;

const MACRO_OF_KIND = {
  plain: 'BGfont',
  comment: 'CMfont',
  number: 'NOfont',
  string: 'STfont',
  keyword: 'KWfont',
  type: 'KWfont',
  directive: 'KWfont',
  macro: 'KWfont',
  variable: 'VRfont',
  function: 'VRfont',
  procedure: 'PNsize',
} as const satisfies Record<SpanKind | 'procedure', keyof typeof FONT_MACROS>;

type Kind = keyof typeof MACRO_OF_KIND;

function styleAfter(latex: Latex, code: string): Style {
  return latex.engine.grouped(() => {
    latex.run(code);
    return latex.style;
  });
}

/** The type that the document's font macros now give to a kind of token. */
export function styleOfKind(latex: Latex, kind: Kind): Style {
  return styleAfter(latex, `\\BGfont\\${MACRO_OF_KIND[kind]}`);
}

/** How a listing is set, as far as the document has changed the font macros. */
export function fontDesign(latex: Latex): Pick<Listing, 'look' | 'size' | 'styles'> {
  const { size } = styleOfKind(latex, 'plain');
  const styles: Partial<Record<Kind, TextStyle>> = {};
  let isUsual = true;
  for (const [kind, macro] of Object.entries(MACRO_OF_KIND)) {
    const style = styleOfKind(latex, kind as Kind);
    const usual = styleAfter(latex, FONT_MACROS.BGfont + FONT_MACROS[macro]);
    isUsual &&= JSON.stringify(style) === JSON.stringify(usual);
    const { family, weight, shape, color } = style;
    styles[kind as Kind] = {
      family,
      weight,
      shape,
      ...(style.size !== size && { size: style.size }),
      ...(color !== BLACK && { color }),
    };
  }
  const isMonospaced = styles.plain?.family === 'mono' && styles.variable?.family === 'mono';
  const look = latex.context.listing?.look ?? (isMonospaced ? 'monospaced' : 'proportional');
  return isUsual ? { look, size } : { look, size, styles };
}

/** Authors chose their fonts by editing a copy of the style, so a copy's choices are obeyed. */
export function adoptFontsOfCopy(latex: Latex): void {
  const { files } = latex.context;
  const copy = files.exists('lgrind.sty') ? files.readText('lgrind.sty') : undefined;
  for (const [definition, name = ''] of copy?.text.matchAll(/^\\def\\(\w+)\{[^{}\n]*\}/gm) ?? []) {
    if (Object.hasOwn(FONT_MACROS, name)) latex.run(definition);
  }
}
