import type { Color, FontFamily, SpanKind } from '../tree/types.ts';

/** A user's own TrueType files for one family, as absolute paths. */
export interface FaceFiles {
  regular: string;
  bold?: string;
  italic?: string;
  boldItalic?: string;
}

export interface TokenStyle {
  color?: Color;
  bold?: boolean;
  italic?: boolean;
}

export const WEB_FACES = ['source', 'computer-modern', 'system'] as const;

export type WebFaces = (typeof WEB_FACES)[number];

/** A theme with everything that it extends merged in. */
export interface Theme {
  name: string;
  /** Families that are absent are Computer Modern. */
  faces: Partial<Record<FontFamily, FaceFiles>>;
  /** Files tried for characters that no other face has. */
  fallbackFaces: string[];
  /** What a web page embeds for the families that `faces` leaves out. */
  webFaces: WebFaces;
  /** The colours on paper. */
  colors: { text: Color; link: Color; lineNumber: Color; rule: Color };
  listing: {
    look: 'proportional' | 'monospaced';
    tokens: Partial<Record<SpanKind, TokenStyle>>;
  };
  css: string;
  /** The files that the theme was read from. */
  files: string[];
}
