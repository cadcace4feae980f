import { MILLIMETRE } from '../../../tree/layout.ts';
import type { Color, Frame } from '../../../tree/types.ts';
import { perDocument, words } from '../../latex/binding.ts';
import { defineCounter, stepForReference } from '../../latex/kernel/counters.ts';
import { addLabel } from '../../latex/kernel/references.ts';
import { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, PAR, type Tokens } from '../../tex/tokens.ts';
import { colorSetting } from '../color/expression.ts';
import { beginFrame, TINT } from '../framed.ts';

const STANDARD = {
  rule: 0.5 * MILLIMETRE,
  sep: MILLIMETRE,
  arc: MILLIMETRE,
  side: 4 * MILLIMETRE,
  color: '#404040',
};
/** The counter of each kind of box. */
const counters = perDocument(() => new Map<string, string>());
const WHITE: Color = '#ffffff';

/** One padding stands for all four sides, so it lies between tcolorbox's narrow and wide ones. */
export function frameOf(latex: Latex, settings: Settings): Frame {
  const isBare = words('blank blanker empty').some((key) => settings.has(key));
  const isRuled = !isBare && !settings.has('frame hidden') && !settings.has('frame empty');
  const side = settings.length('left') ?? STANDARD.side;
  const rule = isRuled ? (settings.length('boxrule') ?? STANDARD.rule) : 0;
  const arc =
    isBare || settings.has('sharp corners') ? 0 : (settings.length('arc') ?? STANDARD.arc);
  return {
    rule,
    ...(arc > 0 && { radius: arc + rule }),
    padding: isBare ? 0 : Math.max(0, (settings.length('boxsep') ?? STANDARD.sep) + 0.6 * side),
    color: colorSetting(latex, settings, 'colframe') ?? STANDARD.color,
    ...(!isBare && { background: colorSetting(latex, settings, 'colback') ?? TINT }),
  };
}

/** Gives a box its number, which its keys may use. */
export function numberBox(latex: Latex, settings: Settings): Settings {
  const counter = settings.string('step');
  if (counter) {
    stepForReference(latex, counter);
    latex.setMacro('thetcbcounter', [cs(`the${counter}`)]);
  }
  return settings;
}

export function beginBox(latex: Latex, settings: Settings): () => void {
  const code = (key: string): Tokens => settings.tokens(key) ?? [];
  const paint = (...keys: string[]): Color | undefined => colorSetting(latex, settings, ...keys);
  if (settings.has('label')) addLabel(latex, settings.string('label') ?? '');
  if (settings.has('phantomlabel')) addLabel(latex, settings.string('phantomlabel') ?? '');
  if (settings.has('hypertarget')) latex.run('\\hypertarget', braced(code('hypertarget')), '{}');
  latex.run(code('phantom'), code('before'));
  if (settings.has('index')) latex.run('\\index', braced(code('index')));
  const frame = frameOf(latex, settings);
  const given = settings.has('notitle') ? [] : [...code('title'), ...code('adjusted title')];
  const isAttached = settings.has('attach title to upper');
  const text = isAttached || settings.has('detach title') ? [] : given;
  const whole = [...code('fonttitle'), ...code('before title'), ...given, ...code('after title')];
  latex.setMacro('tcbtitletext', given);
  latex.setMacro('tcbtitle', given.length > 0 ? braced(whole) : []);
  const lowerColor = paint('collower');
  let closing = code('after upper');
  latex.defineCommand('tcblower', [], () => {
    latex.run('\\unskip', closing, '\\tcbline');
    closing = code('after lower');
    if (lowerColor) latex.setStyle({ color: lowerColor });
    latex.push(code('fontlower'), code('before lower'), '\\ignorespaces');
  });
  // Square corners show only where the rule is too thin to cover them.
  const { rule, radius = 0 } = frame;
  const band = {
    ...(radius - rule > Math.SQRT1_2 * radius && { radius: radius - rule }),
    rule: 0,
    padding: STANDARD.sep,
    background: paint('colbacktitle') ?? frame.color,
  };
  const inset = `\\leftskip${(frame.padding - band.padding).toFixed(2)}pt\\relax`;
  const ink = paint('coltitle') ?? WHITE;
  const title = (): Tokens => [
    latex.action(() => latex.setStyle({ color: ink })),
    ...tokenize(inset),
    ...whole,
    PAR,
  ];
  const end = text.length > 0 ? beginFrame(latex, frame, title(), band) : beginFrame(latex, frame);
  const color = paint('colupper', 'coltext');
  if (color) latex.setStyle({ color });
  const alignment = /center|right/.exec(settings.string('halign') ?? '')?.[0];
  if (alignment) latex.run(alignment === 'center' ? '\\centering' : '\\raggedleft');
  const runIn = isAttached ? [cs('tcbtitle'), ...code('attach title to upper')] : [];
  latex.push(code('fontupper'), runIn, code('before upper'), '\\ignorespaces');
  return () => {
    latex.run('\\unskip', closing);
    end();
    latex.run(code('after'));
  };
}

/** Makes the counter that the first options of `\newtcolorbox` ask for, and gives the key that steps it. */
export function counterKey(
  latex: Latex,
  name: string,
  init: Tokens | undefined,
  isNumbered = false,
): string {
  const settings = Settings.of(latex, init);
  const from = settings.string('use counter from');
  const within = settings.string('number within');
  leaveOutKeys(latex, '\\newtcolorbox', settings.values.keys(), {
    words: 'number_format number_freestyle list_inside',
  });
  const shared = from ? counters(latex).get(from) : settings.string('use counter');
  counters(latex).set(name, shared ?? `tcb@cnt@${name}`);
  if (shared) return `step=${shared},`;
  if (!isNumbered && !settings.has('auto counter')) return '';
  defineCounter(
    latex,
    `tcb@cnt@${name}`,
    within,
    within && `\\the${within}.\\arabic{tcb@cnt@${name}}`,
  );
  return `step=tcb@cnt@${name},`;
}
