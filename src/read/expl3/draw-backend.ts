// What the package l3draw asks of a driver: the graphics operators of PDF.
import type { Color } from '../../tree/types.ts';
import { perDocument } from '../latex/binding.ts';
import { addBox } from '../latex/boxes/append.ts';
import { boxAt } from '../latex/boxes/registers.ts';
import { addLiteral, colorOperands, enclosed } from '../latex/drawing/literals.ts';
import { BIG_POINT } from '../latex/drawing/resources.ts';
import { namePatterns } from '../latex/name-patterns.ts';
import { Cell } from '../tex/cells.ts';
import { POINT } from '../tex/numbers.ts';
import { cs, type Tokens } from '../tex/tokens.ts';
import { clistItems } from './clist/items.ts';
import { code } from './framework/code.ts';
import type { Module } from './framework/table.ts';

/** The colour of lines, where that is not the colour of text and areas. */
export const strokeColor = perDocument(() => new Cell<Color | undefined>(undefined));

const RENAMED = /^draw_set_(?:baseline|cap_|dash_|join_|linewidth|miterlimit|evenodd|nonzero)/;

const PLAIN = {
  begin: 'q',
  end: 'Q',
  scope_begin: 'q',
  scope_end: 'Q',
  closepath: 'h',
  discardpath: 'n',
  cap_butt: '0 J',
  cap_round: '1 J',
  cap_rectangle: '2 J',
  join_miter: '0 j',
  join_round: '1 j',
  join_bevel: '2 j',
};
const WITH_LENGTHS = {
  'moveto:nn': 'm',
  'lineto:nn': 'l',
  'curveto:nnnnnn': 'c',
  'rectangle:nnnn': 're',
  'linewidth:n': 'w',
};
/** Each operator, and its form for the even-odd rule. */
const PAINTING = {
  stroke: 'S S',
  closestroke: 's s',
  fill: 'f f*',
  fillstroke: 'B B*',
  clip: 'W W*',
};

export const declare: Module = (define, x) => {
  const { latex } = x;
  const add = (operators: string): void => void addLiteral(latex, operators);
  const length = (value: Tokens): string => (x.dim(value) / POINT / BIG_POINT).toFixed(4);
  const fill = (): string => `${colorOperands(latex.style.color)} rg`;
  const matrix = (entries: Tokens[]): string =>
    `${entries.map((entry) => x.text(entry)).join(' ')} 0 0 cm`;
  let isEvenOdd = false;
  // Later releases of l3draw have `set` in these names, and a manual may be newer than the tree.
  namePatterns(latex).set(RENAMED, (name) =>
    latex.setMacro(name, [cs(name.replace('_set_', '_'))], true),
  );
  namePatterns(latex).set(/^draw_path_replace_bb:$/, (name) => {
    const copies = ['xmin', 'xmax', 'ymin', 'ymax'].map(
      (edge) => `\\dim_gset_eq:NN \\g__draw_${edge}_dim \\g__draw_path_${edge}_dim`,
    );
    const end = '\\bool_set_false:N \\l_draw_bb_update_bool \\draw_path_use_clear:n { }';
    latex.setMacro(name, code([...copies, end].join(' ')), true);
  });
  for (const [name, operator] of Object.entries(PLAIN))
    define.commands({ [`__draw_backend_${name}:`]: () => add(operator) });
  for (const [name, operator] of Object.entries(WITH_LENGTHS))
    define.commands({
      [`__draw_backend_${name}`]: (...values: unknown[]) =>
        add([...values.filter(Array.isArray).map(length), operator].join(' ')),
    });
  for (const [name, forms] of Object.entries(PAINTING)) {
    const paint = (): void => {
      const pen = colorOperands(strokeColor(latex).value ?? latex.style.color);
      add(`${fill()} ${pen} RG ${forms.split(' ')[Number(isEvenOdd)]}`);
    };
    define.commands({ [`__draw_backend_${name}:`]: paint });
  }
  define.commands({
    '__draw_backend_evenodd_rule:': () => void (isEvenOdd = true),
    '__draw_backend_nonzero_rule:': () => void (isEvenOdd = false),
    '__draw_backend_miterlimit:n': (limit) => add(`${x.text(limit)} M`),
    '__draw_backend_dash_pattern:nn': (dashes, phase) =>
      add(`[${clistItems(dashes).map(length).join(' ')}] ${length(phase)} d`),
    '__draw_backend_cm:nnnn __draw_backend_transform:nnnn': (a, b, c, d) =>
      add(matrix([a, b, c, d])),
    '__draw_backend_shift:nn': (right, up) => add(`1 0 0 1 ${length(right)} ${length(up)} cm`),
    '__draw_backend_box_use:Nnnnn': (register, a, b, c, d) => {
      const box = boxAt(latex, x.int([register]));
      if (box) addBox(latex, enclosed(latex, `q ${fill()} ${matrix([a, b, c, d])}`, box, 'Q'));
    },
  });
};
