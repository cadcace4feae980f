// Font Awesome's icons, as the Unicode characters that show the same things.
import type { PackageEntry } from '../latex/binding.ts';
import { pairs } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';
import { namePatterns } from '../latex/name-patterns.ts';

const ICONS = `check ✓ checkcircle ✔ checksquare ☑ times ✗ timescircle ⊗ close ✗ remove ✗ xmark ✗ plus + minus −
  pluscircle ⊕ minuscircle ⊖ plussquare ⊞ minussquare ⊟ star ★ starhalf ⯪ heart ♥ envelope ✉ envelopeopen ✉ at @
  phone ☎ mobile ☎ fax ℻ home ⌂ house ⌂ cog ⚙ cogs ⚙ gear ⚙ gears ⚙ wrench ⚒ tools ⚒ hammer ⚒ search ⌕
  info ℹ infocircle ℹ circleinfo ℹ question ? questioncircle ? exclamation ! exclamationcircle ! warning ⚠
  exclamationtriangle ⚠ triangleexclamation ⚠ ban ⊘ bolt ⚡ flash ⚡ flag ⚑ music ♫ pencil ✎ pen ✎ edit ✎
  cut ✂ scissors ✂ sun ☀ moon ☾ cloud ☁ umbrella ☂ snowflake ❄ coffee ☕ mughot ☕ anchor ⚓ plane ✈
  paperplane ➤ recycle ♻ flask ⚗ atom ⚛ balancescale ⚖ skull ☠ skullcrossbones ☠ radiation ☢ biohazard ☣
  smile ☺ frown ☹ mars ♂ venus ♀ wheelchair ♿ keyboard ⌨ hourglass ⌛ clock ◷ history ↺ undo ↺ redo ↻
  repeat ↻ refresh ↻ sync ↻ exchange ⇄ random ⤮ arrowleft ← arrowright → arrowup ↑ arrowdown ↓ arrowsh ↔
  arrowsv ↕ longarrowleft ⟵ longarrowright ⟶ longarrowaltleft ⟵ longarrowaltright ⟶ arrowcircleright ➲
  angleleft ‹ angleright › angledoubleleft « angledoubleright » chevronleft ❮ chevronright ❯ caretleft ◂
  caretright ▸ caretup ▴ caretdown ▾ play ▶ stop ■ eject ⏏ handpointright ☞ handpointleft ☜ handpointup ☝
  handpointdown ☟ handoright ☞ handoleft ☜ circle ● dotcircle ◉ adjust ◐ square ■ diamond ◆ gem ◆ bars ☰ list ☰
  asterisk ✱ ellipsish … ellipsisv ⋮ quoteleft ❝ quoteright ❞ paragraph ¶ copyright © registered ® trademark ™
  creativecommons 🅭 eurosign € eur € euro € dollarsign $ usd $ poundsign £ gbp £ yensign ¥ percent % hashtag #
  infinity ∞ externallink ↗ download ⇩ upload ⇧ code </> terminal >_ chessking ♚ chessqueen ♛ chessrook ♜
  chessbishop ♝ chessknight ♞ chesspawn ♟ crosshairs ⌖ mapmarker ⌖ lightbulb ☼ link ☍ leaf ❧`;
/** The outlined forms. */
const OUTLINES = 'star ☆ heart ♡ circle ○ square □ flag ⚐';

function bindFontawesome(latex: Latex): void {
  const [solid, outlines] = [ICONS, OUTLINES].map((list) => new Map(pairs(list)));
  const show = (name: string, style?: string): void => {
    const [, stem = name, outlined] = /^(.*?)(?:Alt|-alt)?(O|-o)?$/.exec(name) ?? [];
    const key = stem.replaceAll('-', '').toLowerCase();
    const icon = ((outlined || style === 'regular') && outlines!.get(key)) || solid!.get(key);
    if (icon) latex.tree.text(icon);
    else latex.leaveOut(`the icon ${name}, which Unicode lacks,`, 'look');
  };
  const define = (command: string): void =>
    latex.defineCommand(command, ['star', 'optionalOnLine'], (_alternative, style) =>
      show(command.slice('fa'.length), style && latex.string(style)),
    );
  namePatterns(latex).set(/^fa[A-Z][A-Za-z]*$/, define);
  latex.defineCommand('faIcon', ['star', 'optionalString', 'string'], (_alternative, style, name) =>
    show(name, style),
  );
  latex.alias('faicon', 'faIcon');
  latex.ignore('faStyle', ['tokens']);
}

export const fontawesome: PackageEntry = {
  files: 'fontawesome.sty fontawesome5.sty fontawesome6.sty fontawesome7.sty',
  state: 'bound',
  binding: bindFontawesome,
};
