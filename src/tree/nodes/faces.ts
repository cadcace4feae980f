import type { FontFamily, Position } from './base.ts';

/** A family of faces that a document asks for. Only the PDF uses it. */
export interface Typeface {
  /** Names of families, faces or files. The first that the machine has is used. */
  names: string[];
  /** The faces of other styles, where they are not the family's own. */
  bold?: string;
  italic?: string;
  boldItalic?: string;
  smallCapitals?: string;
  /** The family of Computer Modern that stands in for it, or that it is if it has no names. */
  standIn?: FontFamily;
  /** A factor, or the letters whose height is to match that of the main face. */
  scale?: number | 'lowercase' | 'uppercase';
  /** OpenType features that put one glyph for another, such as `onum`. */
  features?: string[];
  /** It sets only Chinese, Japanese and Korean characters. */
  wide?: boolean;
  /** Those of the names that are files of the document, in base64. */
  files?: Record<string, string>;
  /** Where the document asks for it. */
  position?: Position;
}

/**
 * `serif`, `sans` and `mono` are the document's three families, and `wide-serif` and so on their
 * Chinese, Japanese or Korean characters. Any other key is for a `face` to name.
 */
export type Typefaces = Record<string, Typeface>;
