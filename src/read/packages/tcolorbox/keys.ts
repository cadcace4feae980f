import type { KeyUse } from '../../latex/binding.ts';
import { commandMacro } from '../../latex/kernel/definitions.ts';
import { expandedOnce } from '../../latex/kernel/expansion-control.ts';
import { extendCommand } from '../../latex/kernel/patching.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { Defaults, parseSettings, Settings, type Setting } from '../../latex/settings.ts';
import { braced, cs, other, type Tokens } from '../../tex/tokens.ts';

/** A style may name others, but not without end. */
const DEEPEST_STYLE = 20;

/** The keys that say what a box with code holds, such as `listing side text`. */
export const LAYOUT =
  /^(listing|text|comment) (?:only|(and|side|outside|above\*?) (listing|text|comment))$/;

const USE: KeyUse = {
  obeyed: `title adjusted_title notitle colframe colback colupper coltext coltitle colbacktitle fonttitle fontupper
    boxrule arc rounded_corners boxsep left right before_upper after_upper before_title after_title label step frame_hidden
    frame_empty blank blanker empty breakable unbreakable enhanced enhanced_jigsaw standard sharp_corners
    parbox verbatim_ignore_percent listing_options listing_engine minted_options comment listing_file minted_language doc_name doc_parameter doc_keypath doc_description`,
  words: `watermark_text watermark_graphics overlay underlay overlay_unbroken overlay_first overlay_app
    before_lower after_lower code phantom phantomlabel list_entry list_text index theorem`,
  others: 'look',
};

/** The keys of boxes, with the styles that a document defines. */
export class BoxKeys {
  private readonly defaults: Defaults;
  private readonly latex: Latex;

  constructor(latex: Latex) {
    this.latex = latex;
    this.defaults = new Defaults(latex);
  }

  set(list: Tokens): void {
    this.defaults.add(this.spelledOut(list, 0));
  }

  /** The keys for one box. Those that are left out are reported. */
  with(list: Tokens | undefined): Settings {
    const settings = new Settings(this.latex, [
      ...this.defaults.with().values,
      ...this.spelledOut(list, 0),
    ]);
    leaveOutKeys(
      this.latex,
      'tcolorbox',
      [...settings.values.keys()].filter((key) => !LAYOUT.test(key)),
      USE,
    );
    return settings;
  }

  private spelledOut(list: Tokens | undefined, depth: number): Setting[] {
    const { latex } = this;
    const { engine } = latex;
    return parseSettings(latex, list).flatMap(([path, value]): Setting[] => {
      const [key = '', handler] = path.replace(/^\/tcb\//, '').split('/.');
      const [style, preset] = [cs(`tcb@style ${key}`), cs(`tcb@default ${key}`)];
      if (handler === 'style') engine.define(style, commandMacro(value ?? [], 1));
      else if (handler === 'default') latex.setMacro(preset, value ?? []);
      else if (handler === 'append style')
        extendCommand(latex, style, [other(','), ...(value ?? [])], 'after');
      else if (handler || !latex.isDefined(style) || depth > DEEPEST_STYLE)
        return [[handler ? path : key, value]];
      else
        return this.spelledOut(
          expandedOnce(latex, [style, ...braced(value ?? expansionOf(latex, preset))]),
          depth + 1,
        );
      return [];
    });
  }
}
