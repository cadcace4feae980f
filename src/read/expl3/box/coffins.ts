// l3coffins: boxes with poles, lines whose crossings are the handles that they are joined by.
import { POINT, showScaled } from '../../tex/numbers.ts';
import { CellTable } from '../../tex/scope.ts';
import { cs, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { call, code } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import type { Module, Table } from '../framework/table.ts';
import { declareScratch } from '../framework/variables.ts';
import { length, newBox, placed, rule, setBox, sizeOf, type Size } from './registers.ts';
import { rotation, scaling, transform, type Linear } from './transformations.ts';

type Pair = readonly [x: number, y: number];
/** A point on the line, and its direction. */
type Pole = readonly [x: number, y: number, across: number, up: number];
type Poles = ReadonlyMap<string, Pole>;

const POLE_WORK = 200;
const DIRECTION = 1000 * POINT;
const level = (y: number): Pole => [0, y, DIRECTION, 0];
const upright = (x: number): Pole => [x, 0, 0, DIRECTION];
const moved = ([x, y, across, up]: Pole, by: Pair): Pole => [x + by[0], y + by[1], across, up];
const mapped = ([a, b, c, d]: Linear, x: number, y: number): Pair => [a * x + c * y, b * x + d * y];

function standardPoles({ width, height, depth }: Size): Poles {
  const uprights = { l: 0, hc: width / 2, r: width };
  const levels = { b: -depth, vc: (height - depth) / 2, t: height, H: 0, B: 0, T: 0 };
  return new Map([
    ...Object.entries(uprights).map(([name, x]) => [name, upright(x)] as const),
    ...Object.entries(levels).map(([name, y]) => [name, level(y)] as const),
  ]);
}

function crossing([x, y, across, up]: Pole, [x2, y2, across2, up2]: Pole): Pair | undefined {
  const area = across * up2 - up * across2;
  if (Math.abs(area) < DIRECTION) return undefined;
  const along = ((x2 - x) * up2 - (y2 - y) * across2) / area;
  return [x + along * across, y + along * up];
}

class Coffins {
  private readonly x: Expl;
  /** By the number of the box: the poles that differ from those that its size gives. */
  private readonly special = new CellTable<Poles>(() => new Map());

  constructor(x: Expl) {
    this.x = x;
  }

  own(coffin: Token): Poles {
    return this.special.at(this.x.int([coffin])).value;
  }

  poles(coffin: Token): Poles {
    this.x.engine.spend(POLE_WORK * (this.own(coffin).size + 10));
    return new Map([...standardPoles(sizeOf(this.x, coffin)), ...this.own(coffin)]);
  }

  set(coffin: Token, poles: Iterable<readonly [string, Pole]>, global: boolean): void {
    this.x.engine.scope.set(this.special.at(this.x.int([coffin])), new Map(poles), global);
  }

  pole(coffin: Token, given: Tokens): Pole {
    const name = this.x.text(this.x.expand(given));
    const pole = this.own(coffin).get(name) ?? this.poles(coffin).get(name);
    if (!pole) this.x.misuse(`${this.x.spelling(coffin)} has no pole “${name}”`);
    return pole ?? [0, 0, 0, 0];
  }

  handle(coffin: Token, first: Tokens, second: Tokens): Pair {
    const point = crossing(this.pole(coffin, first), this.pole(coffin, second));
    if (!point)
      this.x.misuse(`the poles ${this.x.text(first)} and ${this.x.text(second)} do not cross`);
    return point ?? [0, 0];
  }

  /** Puts `second` with its reference point `at` a place in `first`, which `grows` to hold it or not. */
  combine(first: Token, second: Token, at: Pair, grows: boolean, global: boolean): void {
    const { x } = this;
    const [a, b] = [sizeOf(x, first), sizeOf(x, second)];
    const shift = grows ? Math.max(0, -at[0]) : 0;
    const size = {
      width: shift + Math.max(a.width, at[0] + b.width),
      height: Math.max(a.height, b.height + at[1]),
      depth: Math.max(a.depth, b.depth - at[1]),
    };
    // Each part's poles live on under its name, as "\l_a_coffin-hc".
    const inherited = (coffin: Token, by: Pair): [string, Pole][] =>
      [...this.poles(coffin)].map(([name, pole]) => [
        name.includes('-') ? name : `${x.text([coffin])}-${name}`,
        moved(pole, by),
      ]);
    const baseline = (name: string, pick: (...heights: number[]) => number): [string, Pole] => {
      const heightIn = (coffin: Token): number => this.own(coffin).get(name)?.[1] ?? 0;
      return [name, level(pick(heightIn(first), heightIn(second) + at[1]))];
    };
    const poles = [
      ...(grows ? [] : this.own(first)),
      ...inherited(first, [shift, 0]),
      ...inherited(second, [shift + at[0], at[1]]),
      baseline('T', Math.max),
      baseline('B', Math.min),
    ];
    const content = placed([
      [first, shift, 0],
      [second, shift + at[0], at[1]],
    ]);
    setBox(x, first, content, grows ? size : a, global);
    this.set(first, poles, global);
  }

  transform(coffin: Token, matrix: Linear, global: boolean): void {
    const { width, height, depth } = sizeOf(this.x, coffin);
    const corners = [0, width].flatMap((x) => [-depth, height].map((y) => mapped(matrix, x, y)));
    const left = Math.min(...corners.map(([x]) => x));
    const poles = [...this.poles(coffin)].map(([name, [x, y, across, up]]): [string, Pole] => [
      name,
      moved([...mapped(matrix, x, y), ...mapped(matrix, across, up)], [-left, 0]),
    ]);
    transform(this.x, coffin, matrix, global);
    this.set(coffin, poles, global);
  }
}

function declareContents(define: Table, x: Expl, coffins: Coffins): void {
  const setter = (name: string, global: boolean): Token =>
    cs(name.replace('_', global ? '_g' : '_'));
  const paragraphs = (width: Tokens): Tokens => [
    ...call(code('\\dim_set:Nn \\tex_hsize:D'), width),
    ...code('\\linewidth \\tex_hsize:D \\columnwidth \\tex_hsize:D'),
  ];
  const unfinished: [coffin: Token, global: boolean][] = [];
  const noteTop = (coffin: Token, global: boolean): void => {
    const top = cs('l__coffin_scratch_box');
    x.engine.run(call(cs('vbox_set_top:Nn'), top, [cs('vbox_unpack:N'), coffin]));
    coffins.set(coffin, [['T', level(sizeOf(x, coffin).height - sizeOf(x, top).height)]], global);
  };
  const begin = (name: string, coffin: Token, global: boolean): Token[] => {
    coffins.set(coffin, [], global);
    return [setter(name, global), coffin];
  };
  define.meanings({ 'c_empty_coffin l__coffin_scratch_box': () => newBox(x) });
  define.commands({
    'coffin_new:N': (name) => x.create(name, newBox(x)),
    'coffin_[g]clear:N': (coffin, global) => begin('box_clear:N', coffin, global),
    'coffin_[g]set_eq:NN': (coffin, source, global) => {
      coffins.set(coffin, coffins.own(source), global);
      return [setter('box_set_eq:NN', global), coffin, source];
    },
    'hcoffin_[g]set:Nn': (coffin, content, global) =>
      call(begin('hbox_set:Nn', coffin, global), content),
    'hcoffin_[g]set:Nw': (coffin, global) => begin('hbox_set:Nw', coffin, global),
    'vcoffin_[g]set:Nnn': (coffin, width, content, global) => [
      ...call(setter('vcoffin_set:Nnw', global), coffin, width),
      ...content,
      cs('vcoffin_set_end:'),
    ],
    'vcoffin_[g]set:Nnw': (coffin, width, global) => {
      unfinished.push([coffin, global]);
      return begin('vbox_set:Nw', coffin, global).concat(paragraphs(width));
    },
    'vcoffin_[g]set_end:': () => code('\\vbox_set_end: \\__coffin_finish:'),
    '__coffin_finish:': () => {
      const latest = unfinished.pop();
      if (latest) noteTop(...latest);
    },
  });
  define.aliases({
    'hcoffin_[g]set_end:': 'hbox_set_end:',
    'coffin_wd:N': 'box_wd:N',
    'coffin_ht:N': 'box_ht:N',
    'coffin_dp:N': 'box_dp:N',
    'coffin_ht_plus_dp:N': 'box_ht_plus_dp:N',
  });
}

function declareViews(define: Table, x: Expl, coffins: Coffins): void {
  const points = (scaled: number): string => `${showScaled(Math.round(scaled))}pt`;
  const mark = ([right, up]: Pair, label: string, color: Tokens): Tokens => {
    const dot = rule({ width: POINT, height: POINT, depth: 0 });
    const text = [
      ...call(cs('color_select:n'), color),
      ...dot,
      ...code('\\sffamily\\tiny'),
      ...stringTokens(label),
    ];
    const raised = call(cs('box_move_up:nn'), length(up), call(cs('hbox:n'), text));
    return call(cs('hbox_overlap_right:n'), [cs('tex_kern:D'), ...length(right), ...raised]);
  };
  define.values({
    'coffin_pole:Nn': (coffin, name) =>
      call([], ...coffins.pole(coffin, name).map((part) => stringTokens(points(part)))),
  });
  define.commands({
    'coffin_mark_handle:Nnnn': (coffin, first, second, color) => {
      const label = mark(
        coffins.handle(coffin, first, second),
        `(${x.text(first)},${x.text(second)})`,
        color,
      );
      setBox(x, coffin, placed([[coffin, 0, 0]]).concat(label), sizeOf(x, coffin), false);
    },
    'coffin_display_handles:Nn': (coffin, color) => {
      const all = [...coffins.poles(coffin)];
      const labels = new Map<string, Tokens>();
      for (const [i, [first, pole]] of all.entries()) {
        for (const [second, other] of all.slice(i + 1)) {
          const at = crossing(pole, other);
          if (at && !labels.has(`${at}`))
            labels.set(`${at}`, mark(at, `(${first},${second})`, color));
        }
      }
      const shown = cs('l__coffin_scratch_box');
      setBox(
        x,
        shown,
        placed([[coffin, 0, 0]]).concat(...labels.values()),
        sizeOf(x, coffin),
        false,
      );
      return [cs('mode_leave_vertical:'), cs('box_use_drop:N'), shown];
    },
    'coffin_show_structure:N coffin_log_structure:N coffin_show:N coffin_log:N coffin_show:Nnn coffin_log:Nnn':
      (coffin) => {
        const { width, height, depth } = sizeOf(x, coffin);
        const size = `> ht = ${points(height)}\n> dp = ${points(depth)}\n> wd = ${points(width)}`;
        const lines = [...coffins.poles(coffin)].map(
          ([name, pole]) => `\n>  ${name}  =>  {${pole.map(points).join('}{')}}`,
        );
        x.log(
          `Size of coffin ${x.spelling(coffin)}:\n${size}\nPoles of coffin ${x.spelling(coffin)}:${lines.join('')}.`,
        );
      },
  });
}

export const declare: Module = (define, x) => {
  const coffins = new Coffins(x);
  const addPole = (coffin: Token, name: Tokens, pole: Pole, global: boolean): void =>
    coffins.set(coffin, [...coffins.own(coffin), [x.text(x.expand(name)), pole]], global);
  declareScratch(define, 'coffin', () => newBox(x));
  declareContents(define, x, coffins);
  declareViews(define, x, coffins);
  for (const kind of ['attach', 'join']) {
    define.forType(kind, () =>
      define.commands({
        'coffin_[g]*:NnnNnnnn': (first, a, b, second, c, d, right, up, global) => {
          const [from, to] = [coffins.handle(second, c, d), coffins.handle(first, a, b)];
          const at: Pair = [to[0] - from[0] + x.dim(right), to[1] - from[1] + x.dim(up)];
          coffins.combine(first, second, at, kind === 'join', global);
        },
      }),
    );
  }
  define.commands({
    'coffin_[g]set_horizontal_pole:Nnn': (coffin, name, offset, global) =>
      addPole(coffin, name, level(x.dim(offset)), global),
    'coffin_[g]set_vertical_pole:Nnn': (coffin, name, offset, global) =>
      addPole(coffin, name, upright(x.dim(offset)), global),
    'coffin_[g]reset_poles:N': (coffin, global) => coffins.set(coffin, [], global),
    'coffin_[g]rotate:Nn': (coffin, angle, global) =>
      coffins.transform(coffin, rotation(x, angle), global),
    'coffin_[g]scale:Nnn': (coffin, across, up, global) =>
      coffins.transform(coffin, scaling(x, across, up), global),
    'coffin_[g]resize:Nnn': (coffin, across, up, global) => {
      const { width, height, depth } = sizeOf(x, coffin);
      coffins.transform(
        coffin,
        [x.dim(across) / width, 0, 0, x.dim(up) / (height + depth)],
        global,
      );
    },
    'coffin_typeset:Nnnnn': (coffin, first, second, right, up) => {
      const [across, above] = coffins.handle(coffin, first, second);
      const shift = x.dim(right) - across;
      const kern = shift === 0 ? [] : [cs('tex_kern:D'), ...length(shift)];
      const raised = call(cs('box_move_up:nn'), length(x.dim(up) - above), [
        cs('tex_copy:D'),
        coffin,
      ]);
      return [cs('mode_leave_vertical:'), ...kern, ...raised];
    },
  });
};
