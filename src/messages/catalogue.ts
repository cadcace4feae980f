import { docstrip } from './areas/docstrip.ts';
import { engine } from './areas/engine.ts';
import { expl3 } from './areas/expl3.ts';
import { fonts } from './areas/fonts.ts';
import { html } from './areas/html.ts';
import { input } from './areas/input.ts';
import { latex } from './areas/latex.ts';
import { layout } from './areas/layout.ts';
import { lgrind } from './areas/lgrind.ts';
import { listing } from './areas/listing.ts';
import { literate } from './areas/literate.ts';
import { markdown } from './areas/markdown.ts';
import { packages } from './areas/packages.ts';
import { programming } from './areas/programming.ts';
import { resolve } from './areas/resolve.ts';
import { theme } from './areas/theme.ts';
import { typesetting } from './areas/typesetting.ts';

/** Every message that Sidehead can give, by id. */
export const catalogue = {
  ...input,
  ...engine,
  ...latex,
  ...literate,
  ...packages,
  ...typesetting,
  ...programming,
  ...expl3,
  ...resolve,
  ...listing,
  ...lgrind,
  ...markdown,
  ...docstrip,
  ...theme,
  ...html,
  ...fonts,
  ...layout,
} as const;

export type MessageId = keyof typeof catalogue;

type FieldNames<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${string}${' ' | '.' | '…'}${string}` | '' ? never : Name) | FieldNames<Rest>
  : never;

/** The values that a message's text and hint ask for. */
export type MessageFields<Id extends MessageId> = Record<
  FieldNames<(typeof catalogue)[Id]['text' | 'hint']>,
  string | number
>;
