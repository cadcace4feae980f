import type { MessageFields, MessageId } from '../../messages/catalogue.ts';
import type { Place } from '../../messages/report.ts';
import type { SourceFile } from '../context.ts';
import type { Log } from '../log.ts';
import type { TexFont } from './fonts/font.ts';
import type { CharacterMetrics } from './fonts/metrics-file.ts';
import type { Source } from './source.ts';
import type { Token } from './tokens.ts';

/** What the engine needs from the reader around it. It knows nothing of typesetting itself. */
export interface Host {
  /** Takes every character token that is not a brace. */
  character(token: Token): void;
  /** Offered the file that a letter has just come from, to take the words that follow at once. */
  words?(source: Source): void;
  /** Takes a character given by its place in the font, as by `\char`. */
  glyph(code: number, math: boolean): void;
  /** Told of each `{` and `}` that begins or ends a plain group. */
  brace(opens: boolean): void;
  /** Told of a `}` that meets another kind of group, which it may end to make way. */
  strayBrace?(): void;
  undefinedCommand(token: Token): void;
  /** Told of an undefined name that stood for a number, and was taken as zero. */
  undefinedQuantity(token: Token): void;
  findFile(name: string, isStream?: boolean): SourceFile | undefined;
  /** Expands a line for the .aux file as the format would while it ships a page out. */
  expandAtShipout?(tokens: Token[]): Token[];
  /** Takes a file that the document wrote. */
  keepFile(name: string, text: string): void;
  /** What takes the lines for the terminal and the log, if anything does. */
  log?(): Log | undefined;
  /** The limits on work, as a multiple of the usual ones. */
  workLimit?(): number | undefined;
  /** The bytes of a file, such as a picture or a font's metrics. */
  findBytes?(name: string, area: 'tex' | 'fonts'): Uint8Array | undefined;
  /** Says that something was accepted and not carried out, and whether words or only the look differ. */
  leaveOut?(what: string, difference: 'words' | 'look'): void;
  currentFont?(): TexFont;
  selectFont?(font: TexFont): void;
  /** In scaled points, for a font whose metrics are not at hand. */
  characterSize?(font: TexFont, code: number, part: keyof CharacterMetrics): number;
  /** Told of Lua code, which is not run. */
  passOverLua?(isNeeded: boolean, definesFunction: boolean): void;
  /** `em` and `ex` of the current font, in scaled points. */
  fontUnit(unit: 'em' | 'ex'): number;
  report<Id extends MessageId>(id: Id, fields: MessageFields<Id>, place: Place | undefined): void;
}
