import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { VFile } from 'vfile';
import { expect } from 'vitest';
import { joinTclLines } from '../../src/code/tcl/breaks.ts';
import { loadTheme } from '../../src/theme/load.ts';
import { standardLayout } from '../../src/tree/layout.ts';
import { loadFonts } from '../../src/layout/fonts/index.ts';
import { layOut } from '../../src/layout/index.ts';
import { testWith } from '../support/programs.ts';

const gap = fc.constantFrom(' ', ' ', ' ', '  ', ' \\\n    ', '\\\n');
const spaced = (part) =>
  fc
    .tuple(part, fc.array(fc.tuple(gap, part), { maxLength: 4 }))
    .map(([first, rest]) => first + rest.flat().join(''));
const bare = fc.constantFrom('a', 'word', '-opt', 'x\\ y', 'z\\\\', '\\{', '\\]', '$v', '${a b}');
const { word } = fc.letrec((tie) => ({
  word: fc.oneof(
    { maxDepth: 3 },
    bare,
    spaced(tie('word')).map((words) => `{${words}}`),
    spaced(tie('word')).map((words) => `[list ${words}]`),
    spaced(bare).map((words) => `"${words}"`),
  ),
}));
const commands = fc.sample(
  spaced(word).map((words) => `list ${words}`),
  { seed: 3, numRuns: 120 },
);

const linesOf = (script) => script.split('\n').map((value) => ({ type: 'codeLine', value }));

/** What each script returns in tclsh: for `list`, its words. */
function evaluated(scripts) {
  const runs = scripts.map((script) => {
    const hex = Buffer.from(script).toString('hex');
    return `puts [binary encode hex [eval [binary decode hex ${hex}]]]`;
  });
  const input = `set v 1; set {a b} 2\n${runs.join('\n')}\n`;
  const output = execFileSync('tclsh', { input, encoding: 'utf8', maxBuffer: 1 << 28 });
  return output.trimEnd().split('\n');
}

function expectSameWords(pairs) {
  const [sources, broken] = [0, 1].map((side) => evaluated(pairs.map((pair) => pair[side])));
  expect(sources).toHaveLength(pairs.length);
  expect(pairs.filter((_, i) => sources[i] !== broken[i]).slice(0, 1)).toEqual([]);
}

testWith('tclsh')('a command broken at every breakpoint has the same words', () => {
  const broken = (command) => {
    const [{ text, breaks }] = joinTclLines(linesOf(command));
    const characters = [...text];
    for (const { offset } of breaks) characters[offset] = '\\\n  ';
    return characters.join('');
  };
  expectSameWords(commands.map((command) => [command, broken(command)]));
});

/** The text of the printed lines, with a space for each character's width that is left empty. */
function printed(command, textWidth, resources) {
  const listing = { type: 'listing', role: 'example', lang: 'tcl', children: linesOf(command) };
  const layout = { ...standardLayout(), textWidth };
  const tree = { type: 'root', data: { version: 1, language: 'en', layout }, children: [listing] };
  const lines = [];
  for (const page of layOut(tree, resources).pages) {
    const code = page.items.filter(
      ({ kind, y }) => kind === 'text' && y < layout.top + layout.textHeight + 10,
    );
    code.forEach(({ x, y, shaped }, i) => {
      const before = code[i - 1];
      if (before?.y !== y) return void lines.push(shaped.text);
      const cell = code[0].shaped.width / code[0].shaped.text.length;
      const spaces = Math.round((x - before.x - before.shaped.width) / cell);
      lines[lines.length - 1] += ' '.repeat(spaces) + shaped.text;
    });
  }
  return lines.join('\n');
}

testWith('tclsh')('a command as it is printed has the same words, at many widths', () => {
  const file = new VFile();
  const theme = loadTheme(undefined, file);
  const resources = { fonts: loadFonts(theme, file), theme, file };
  const widths = [130, 150, 175, 200, 240, 290, 345, 420];
  const pairs = commands.flatMap((command) =>
    widths.map((width) => [command, printed(command, width, resources)]),
  );
  expect(pairs.filter(([, text]) => text.includes('\\\n')).length).toBeGreaterThan(300);
  expectSameWords(pairs);
});
