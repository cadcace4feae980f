// adjustbox. Each key wraps the box in one of LaTeX's own commands, in the order given.
import type { Extent, Points } from '../../tree/types.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { addToLine } from '../latex/boxes/append.ts';
import { boxItem, type TexBox } from '../latex/boxes/items.ts';
import { extentOf } from '../latex/boxes/pack.ts';
import { typesetBox } from '../latex/boxes/read-box.ts';
import { boxAt } from '../latex/boxes/registers.ts';
import { clippedBox } from '../latex/drawing/transform.ts';
import { lengthFor } from '../latex/kernel/box-lengths.ts';
import { pairs } from '../latex/kernel/characters.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { Defaults, parseSettings, Settings, type Setting } from '../latex/settings.ts';
import { nextNonSpace } from '../tex/arguments.ts';
import { readInteger } from '../tex/numbers.ts';
import { tokenize } from '../tex/source.ts';
import { braced, CLOSE, cs, nesting, other, sourceText, type Tokens } from '../tex/tokens.ts';
import { includePicture, isPictureKey } from './include-graphics.ts';

/** What a key knows: the box so far, and the parts of its value. */
interface Step extends Extent {
  parts: string[];
  length(index: number, otherwise?: string): Points;
}

const BOX = '\\usebox\\adjbox@content';
const pt = (length: Points): string => `${length.toFixed(5)}pt`;
const scaled = (factor: number): string =>
  Number.isFinite(factor) && factor !== 1 ? `\\scalebox{${factor.toFixed(5)}}{${BOX}}` : BOX;
const aligned =
  (side: string) =>
  (step: Step): string =>
    `\\makebox[${pt(step.length(0, '\\linewidth'))}][${side}]{${BOX}}`;
const raised = (by: Points): string => `\\raisebox{${pt(by)}}{${BOX}}`;

/** One, two or four lengths: left, bottom, right, top. */
function sidesOf(step: Step): Points[] {
  return [0, 1, 2, 3].map((index) => step.length(index % Math.max(step.parts.length, 1)));
}

function padded(
  { width, height, depth }: Extent,
  [left = 0, bottom = 0, right = 0, top = 0]: Points[],
): string {
  const line = `\\makebox[${pt(width + left + right)}][l]{\\kern${pt(left)}${BOX}}`;
  return `\\raisebox{0pt}[${pt(height + top)}][${pt(depth + bottom)}]{${line}}`;
}

function framed(step: Step, gap: string, first = 0): string {
  const sizes = `\\fboxrule${pt(step.length(first, '\\fboxrule'))}\\fboxsep${pt(step.length(first + 1, gap))}`;
  return first === 0 ? `${sizes}\\fbox{${BOX}}` : `${sizes}\\color{${step.parts[0]}}\\fbox{${BOX}}`;
}

const STEPS: Record<string, (step: Step) => string> = {
  scale: ({ parts: [across = '1', up = across] }) => `\\scalebox{${across}}[${up}]{${BOX}}`,
  reflect: () => `\\reflectbox{${BOX}}`,
  angle: ({ parts }) => `\\rotatebox{${parts[0]}}{${BOX}}`,
  rotate: (step) => STEPS.angle!(step),
  center: aligned('c'),
  left: aligned('l'),
  right: aligned('r'),
  raise: (step) => raised(step.length(0)),
  valign({ parts: [place = 'b'], height, depth, length }) {
    const tops: Record<string, Points> = {
      t: length(1, '.7\\baselineskip'),
      T: 0,
      M: (height + depth) / 2,
      B: height + depth,
      b: height + depth - length(1, '.3\\baselineskip'),
    };
    return raised((tops[place] ?? (height + depth) / 2 + length(1, '\\adjboxvcenter')) - height);
  },
  margin: (step) => padded(step, sidesOf(step)),
  padding: (step) => padded(step, sidesOf(step)),
  trim: (step) =>
    padded(
      step,
      sidesOf(step).map((side) => -side),
    ),
  Clip: (step) => `\\adjbox@clip{${STEPS.trim!(step)}}`,
  clip: () => `\\adjbox@clip{${BOX}}`,
  fbox: (step) => framed(step, '\\fboxsep'),
  frame: (step) => framed(step, '0pt'),
  cfbox: (step) => framed(step, '\\fboxsep', 1),
  cframe: (step) => framed(step, '0pt', 1),
  bgcolor: ({ parts }) =>
    `\\fboxsep0pt\\colorbox${parts.length > 1 ? `[${parts[0]}]` : ''}{${parts.at(-1)?.replace(/ +/g, ',')}}{${BOX}}`,
  lap: (step) => {
    const lap = step.length(step.parts.length - 1);
    const rest = Math.max(step.width - Math.abs(lap), 0);
    const width = step.parts.length > 1 ? step.length(0) : rest;
    return `\\makebox[${pt(width)}][l]{\\kern${pt(Math.min(lap, 0))}${BOX}}`;
  },
  phantom: () => `\\phantom{${BOX}}`,
};

function resized(key: string, step: Step): string | undefined {
  const [, bound, side] = /^(?:(max|min) )?(width|height|totalheight)$/.exec(key) ?? [];
  if (!side) return undefined;
  const own = side === 'width' ? step.width : step.height + (side === 'height' ? 0 : step.depth);
  const factor = step.length(0) / own;
  return scaled(bound ? Math[bound === 'max' ? 'min' : 'max'](factor, 1) : factor);
}

function contentBox(latex: Latex): TexBox | undefined {
  const { engine } = latex;
  return boxAt(
    latex,
    engine.isolated([cs('adjbox@content')], () => readInteger(engine)),
  );
}

/** Changes the saved box by each key in turn, and sets it. */
function adjust(latex: Latex, settings: readonly Setting[]): void {
  for (const [key, value = []] of settings) {
    const box = contentBox(latex);
    if (
      !box ||
      /^(?:minipage|varwidth|tabular|keepaspectratio|innercode|innerenv|color)$/.test(key)
    )
      continue;
    const given =
      sourceText(value)
        .replace(/(\\[a-zA-Z@]+) /g, '$1')
        .match(/\{[^{}]*\}|[^\s{}]+/g) ?? [];
    const parts = given.map((part) => part.replace(/^\{|\}$/g, ''));
    const length = (index: number, otherwise = '0pt'): Points =>
      lengthFor(latex, tokenize((parts[index] ?? otherwise).replace(/^[-+\d.]+$/, '$&bp')), box);
    const step = { ...extentOf(latex, box), parts, length };
    const code = Object.hasOwn(STEPS, key) ? STEPS[key]!(step) : resized(key, step);
    if (code === undefined)
      latex.leaveOut(
        `the key "${key}" of adjustbox`,
        /caption|label|code/.test(key) ? 'words' : 'look',
      );
    else if (code !== BOX) latex.run(`\\sbox\\adjbox@content{${code}}`);
  }
  latex.run(BOX);
}

/** What keys put before and after the content, inside its box. */
function innerCode(latex: Latex, settings: Settings): [Tokens, Tokens] {
  const { engine } = latex;
  const pair = settings.tokens('innercode');
  let [before = [], after = []] = pair
    ? engine.isolated(pair, () => latex.read(['tokens', 'tokens']))
    : [];
  const [environment, color] = [settings.tokens('innerenv'), settings.tokens('color')];
  const asArguments = (value: Tokens): Tokens =>
    nesting(value[0] ?? CLOSE) > 0 ? value : braced(value);
  if (environment) {
    const [name] = engine.isolated(asArguments(environment), () => latex.read(['tokens']));
    before = [cs('begin'), ...asArguments(environment), ...before];
    after = [...after, cs('end'), ...braced(name)];
  }
  return [color ? [cs('color'), ...braced(color), ...before] : before, after];
}

/** The code that begins and that ends the box, around an environment if a key asks for one. */
function enclosure(latex: Latex, given: readonly Setting[]): [Tokens, Tokens] {
  const settings = new Settings(latex, given);
  const name = ['minipage', 'varwidth', 'tabular'].find((key) => settings.has(key));
  const value = (name && settings.tokens(name)) || [];
  const isBare = !/^\s*\[/.test(sourceText(value));
  const environment = name === 'tabular' ? name : 'minipage';
  const inner = name
    ? [...tokenize(`\\begin{${environment}}`), ...(isBare ? braced(value) : value)]
    : [];
  const [before, after] = innerCode(latex, settings);
  return [
    [...tokenize('\\begin{lrbox}\\adjbox@content'), ...inner, ...before],
    [...after, ...tokenize(`${name ? `\\end{${environment}}` : ''}\\end{lrbox}`)],
  ];
}

/** Sets the next argument between `begin` and `finish`, as it is read, for it may hold verbatim text. */
function encloseArgument(latex: Latex, begin: Tokens, finish: Tokens): void {
  const { engine } = latex;
  const first = nextNonSpace(engine);
  const open = latex.action(() => {
    engine.beginGroup('brace').closed = () => latex.push(finish, '\\endgroup');
  });
  latex.push(
    '\\begingroup',
    begin,
    [open],
    '\\ignorespaces',
    nesting(first) > 0 ? [] : [first, CLOSE],
  );
}

/** The commands that define commands and environments with keys of their own. */
function installDefiners(latex: Latex): void {
  const named = ['star', 'tokens', 'optional', 'optional', 'tokens'] as const;
  const bracketed = (value?: Tokens): Tokens =>
    value ? [other('['), ...braced(value), other(']')] : [];
  for (const verb of words('new renew provide declare')) {
    const definer = verb === 'provide' ? '\\providecommand' : '\\newcommand';
    const Verb = verb.charAt(0).toUpperCase() + verb.slice(1);
    for (const [kind, use] of pairs('boxcmd adjustbox image adjustimage')) {
      const body = (keys: Tokens): Tokens => braced([cs(use), ...braced(keys)]);
      latex.defineCommand(`${verb}adjust${kind}`, named, (_star, name, count, first, keys) =>
        latex.push(definer, braced(name), bracketed(count), bracketed(first), body(keys)),
      );
      const fancy = `${Verb}Adjust${kind === 'image' ? 'Image' : 'BoxCmd'}`;
      latex.defineCommand(fancy, ['tokens', 'tokens', 'tokens'], (name, signature, keys) =>
        latex.push(`\\${Verb}DocumentCommand`, braced(name), braced(signature), body(keys)),
      );
    }
    latex.defineCommand(`${verb}adjustboxenv`, named, (_star, name, count, first, keys) =>
      latex.push(
        '\\newenvironment',
        braced(name),
        bracketed(count),
        bracketed(first),
        '{\\begin{adjustbox}',
        braced(keys),
        '}{\\end{adjustbox}}',
      ),
    );
  }
}

function bindAdjustbox(latex: Latex, options: readonly string[]): void {
  loadPackage(latex, 'graphicx');
  latex.run('\\newsavebox\\adjbox@content');
  latex.defineCommand('adjbox@clip', [], () =>
    typesetBox(latex, {}, (box) => addToLine(latex, boxItem(clippedBox(latex, box)))),
  );
  latex.defineMacros({ adjboxvcenter: '1ex' });
  installDefiners(latex);
  const defaults = new Defaults(latex);
  latex.defineCommand('adjustboxset', ['star', 'tokens'], (_star, list) =>
    defaults.add(parseSettings(latex, list)),
  );
  // One name is both a command and an environment.
  latex.defineCommand('adjustbox', ['tokens'], (list) => {
    const settings = [...defaults.with().values, ...parseSettings(latex, list)];
    const [begin, end] = enclosure(latex, settings);
    const finish = [...end, latex.action(() => adjust(latex, settings))];
    const isEnvironment = latex.string('\\@currenvir') === 'adjustbox';
    if (latex.tree.vertical)
      latex.tree.startParagraph(
        !isEnvironment &&
          !settings.some(([key]) => /^(?:center|left|right)$/.test(key)) &&
          undefined,
      );
    // A group must not reach from one cell of a table to another.
    if (!isEnvironment && settings.some(([key]) => key === 'tabular'))
      return latex.push('\\begingroup', begin, latex.read(['tokens'])[0], finish, '\\endgroup');
    if (!isEnvironment) return encloseArgument(latex, begin, finish);
    latex.setMacro('endadjustbox', finish);
    latex.push(begin);
  });
  latex.ignore('endadjustbox');
  latex.defineCommand('adjincludegraphics', ['star', 'optional', 'string'], (star, list, name) => {
    const settings = parseSettings(latex, list).concat(star ? [['clip', undefined]] : []);
    const [own, others] = [true, false].map((wanted) =>
      settings.filter(([key]) => isPictureKey(key) === wanted),
    );
    const picture = (): void => includePicture(latex, own!, name);
    if (others!.length === 0) return picture();
    latex.push(
      '\\leavevmode\\begingroup\\sbox\\adjbox@content{',
      [latex.action(picture)],
      '}',
      [latex.action(() => adjust(latex, others!))],
      '\\endgroup',
    );
  });
  if (options.some((option) => /^export$/i.test(option)))
    latex.alias('includegraphics', 'adjincludegraphics');
  latex.defineCommand('adjustimage', ['tokens', 'tokens'], '\\adjincludegraphics[#1]{#2}');
  for (const [name, key] of pairs('trimbox trim clipbox Clip marginbox margin'))
    latex.defineCommand(name, ['tokens'], `\\adjustbox{${key}=#1}`);
  latex.defineCommand(
    'phantombox',
    ['tokens', 'tokens', 'tokens'],
    '\\raisebox{0pt}[#2][#3]{\\makebox[#1]{}}',
  );
  latex.defineCommand('lapbox', ['optional', 'tokens'], (width, lap) =>
    latex.push('\\adjustbox{lap={', width ? braced(width) : [], braced(lap), '}}'),
  );
  for (const bound of ['max', 'min']) {
    latex.defineCommand(`${bound}sizebox`, ['star', 'tokens', 'tokens'], (star, ...lengths) => {
      const keys = ['width', star ? 'totalheight' : 'height'].flatMap((side, index) =>
        latex.string(lengths[index]!) === '!'
          ? []
          : [...tokenize(`,${bound} ${side}=`), ...braced(lengths[index]!)],
      );
      latex.push('\\adjustbox', braced(keys));
    });
  }
}

export const adjustbox: PackageEntry = {
  files: 'adjustbox.sty',
  state: 'bound',
  binding: bindAdjustbox,
  leavesOut: 'A box that is given a width and a height keeps its shape.',
};
