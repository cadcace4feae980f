import fc from 'fast-check';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { generateIncluded } from '../../../src/read/lgrind/generate.ts';
import { Grinder } from '../../../src/read/lgrind/grinder.ts';
import { bare, readBody } from '../../support/latex.ts';

const PROGRAM = 'int twice(int n)\n{\n    return 2 * n;  /* fast */\n}\n';

function read(body, options = '', files = {}, more = {}) {
  const all = { 'twice.c': PROGRAM, ...files };
  const result = readBody(body, `\\usepackage[${options}]{lgrind}`, { files: all, ...more });
  const lines = result.nodes('codeLine');
  const [listing] = result.nodes('listing');
  return { ...result, listing, lines, values: lines.map(({ value }) => value) };
}

const generated = (lines) => read('\\lgrindfile{x}', 'procnames', { 'x.tex': lines });
const tokens = ({ value, spans }) => spans.map((s) => `${s.kind} ${value.slice(s.start, s.end)}`);
const embedded = (body, more) => read(body, '', {}, { path: 'test.lg', ...more });

describe('the package', () => {
  test('by default numbers every tenth line on the right, between rules', () => {
    const { listing, nodes, ids } = read('\\lgrindfile{twice.c}');
    expect(listing).toMatchObject({ numbering: { every: 10, side: 'right' }, size: 8, indent: 0 });
    expect(listing.procedureSide).toBeUndefined();
    expect(nodes('thematicBreak')).toHaveLength(2);
    expect(nodes('indexMark')).toMatchObject([{ keys: [{ sort: 'twice' }], line: 1 }]);
    expect(ids).toEqual([]);
  });

  test('obeys its options', () => {
    const options = 'procnames,noprocindex,norules,lineno5,leftno,fussy';
    const { listing, nodes } = read('\\lgrindfile{twice.c}', options);
    expect(listing).toMatchObject({
      numbering: { every: 5, side: 'left' },
      procedureSide: 'right',
    });
    expect([nodes('thematicBreak'), nodes('indexMark')]).toEqual([[], []]);
    expect(read('\\lgrindfile{twice.c}', 'nolineno').listing.numbering).toBeUndefined();
  });

  test('has an environment with a first line and an indent', () => {
    const body = '\\begin{lgrind}[41]\\L{\\LB{a}}\n\\L{\\LB{b}}\\end{lgrind} \\L';
    const { listing, lines, text } = read(`\\LGnuminterval=2 ${body}`);
    expect(lines.map(({ number }) => number)).toEqual([41, 42]);
    expect([listing.numbering.every, Math.round(listing.indent)]).toEqual([2, 25]);
    expect(text).toContain('Ł');
    expect(read(body, 'noindent').listing.indent).toBe(0);
  });

  test('follows the font macros, also those of a copy of the style', () => {
    const { listing } = read('\\def\\KWfont{\\itshape}\\lgrindfile{twice.c}');
    expect(listing.styles.keyword).toEqual({ family: 'sans', weight: 'normal', shape: 'italic' });
    const files = { 'lgrind.sty': '\\def\\BGfont{\\tt}\n\\def\\VRfont{\\tt}\n' };
    expect(read('\\lgrindfile{twice.c}', '', files).listing.look).toBe('monospaced');
  });

  test('\\lagrind makes a figure, which goes on in one without a label', () => {
    const { nodes } = read('\\lagrind*[b]{twice.c}{One}{l}\\lagrind{twice.c}{More}{}');
    expect(nodes('float')).toMatchObject([{ placement: 'b', wide: true }, { placement: 't' }]);
    expect(nodes('caption').map(({ label }) => label.at(-1))).toEqual(['1', '1']);
    expect(nodes('anchor')).toMatchObject([{ name: 'l', kind: 'figure' }]);
  });

  test('lists the program where the generated file is missing', () => {
    expect(read('\\lgrindfile{twice.lg}')).toMatchObject({ ids: ['listing-from-source'] });
    expect(read('\\lgrindfile{none}after')).toMatchObject({
      ids: ['listing-not-found'],
      text: 'after',
    });
  });

  test('a comment that is a line of LaTeX parts the listing', () => {
    const files = { 'a.c': 'int a;\n/*%%\\section{Rest}%%*/\nint b; /* %%\\nosuch%% */\n' };
    const { tree, lines, messages } = read('\\lgrindfile{a.c}', 'norules', files);
    const shown = tree.children.map(({ type }) => type).filter((t) => /listing|heading/.test(t));
    expect(shown).toEqual(['listing', 'heading', 'listing']);
    expect(lines.map(({ number }) => number)).toEqual([1, 3]);
    expect(messages).toMatchObject([{ file: 'a.c', line: 3 }]);
  });
});

describe('generated files', () => {
  test('with six arguments, \\3 and _', () => {
    const { lines, ids } = generated(String.raw`\Head{}
\File{a.c}{2001}{3}{9}{1:02}{30}
\index{a\_b}\Proc{a\_b}\L{\LB{\V{a\_b}[\,]\-\!\>\N{1}}\Tab{12}{\S{}\3x_\2n\3\SE{}\~{}\5}}
\NewPage\ProcCont{c}\L{\LB{\V{$\delta$}}}`);
    expect(lines[0]).toMatchObject({ value: 'a_b[]->1    "x \\n"~^', procedure: 'a_b' });
    expect(tokens(lines[0])).toEqual(['number 1', 'string "x \\n"']);
    expect(lines[1]).toMatchObject({ newPage: true, resumes: 'c' });
    expect(lines[1].spans[0].content).toMatchObject([{ type: 'inlineMath' }]);
    expect(ids).toEqual([]);
  });

  test('with three arguments, \\", \\1, \\*, \\0 and comments over several lines', () => {
    const { lines, ids } = generated(String.raw`\File{.\,.\1a.c},{1:02},{Mar  9 2001}
\L{\LB{\C{}\1\* it\'s  \"so\"}}
\L{\LB{\0ok\0\*\1}}
\CE{}\L{\LB{\K{if}\0x}}`);
    expect(lines.map(tokens)).toEqual([
      ['comment /* it\'s  "so"'],
      ['comment  ok */'],
      ['keyword if'],
    ]);
    expect(ids).toEqual([]);
  });

  test.each(['', '\\egroup'])('within a line of text, ended by %j', (close) => {
    const code = `\\LGinlinetrue\\LGbegin\\lgrinde\\L{\\LB{\\V{a}_\\-}}${close}\\endlgrinde\\LGend{}`;
    expect(read(`Use \\emph{${code}} here.`)).toMatchObject({ text: 'Use a - here.', ids: [] });
  });

  test('give back the program that they were made from', () => {
    const line = fc.string({
      unit: fc.constantFrom(...'ab1 "\'\\{}[]()#$%&_^~<>|-.*/!`@é'),
      maxLength: 30,
    });
    fc.assert(
      fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), (lines) => {
        const source = { path: 'a.c', text: `${lines.join('\n')}\n` };
        const text = generateIncluded(source, new Grinder({}, new VFile()), new Date(0));
        expect(generated(text)).toMatchObject({ values: lines, ids: [] });
      }),
      { seed: 5, numRuns: 60 },
    );
  });
});

describe('embedded mode', () => {
  test('sets code within a line, also in an argument', () => {
    const { text, nodes, ids } = embedded(
      '\\emph{Use @if (a_b % 2)@,} or\n%(\nx # y\n%)\nat a@@b.',
    );
    expect([text, ids]).toEqual(['Use if (a_b % 2), or x # y at a@b.', []]);
    expect(nodes('strong')).toMatchObject([{ children: [{ value: 'if' }] }]);
  });

  test('sets a display, which the paragraph goes on from', () => {
    const { listing, values, lines, nodes } = embedded('A\n%[\na;\n%=\\Line{__b}\n%*\n\tc;\n%]\nB');
    expect(values).toEqual(['a;', '  b', '\tc;']);
    expect([listing.unbroken, lines[2].mayBreak, lines[2].number]).toEqual([true, true, 3]);
    expect(nodes('paragraph')[1].continues).toBe(true);
  });

  test('changes language, includes files and switches @', () => {
    const { lines, text } = embedded('%< twice.c\n%#py\n%[\ndef f(): pass\n%]\n%@-\n@a@\n%@+\n@b@');
    expect(lines.flatMap(({ procedure }) => procedure ?? [])).toEqual(['twice', 'f']);
    expect(text).toMatch(/@a@ b$/);
  });

  test('leaves verbatim text and the columns of a table alone', () => {
    const { text } = embedded('\\verb|@a@| \\begin{tabular}{@{}l@{}}b\\end{tabular}');
    expect(text).toMatch(/^@a@\s*b$/);
  });

  test('reads %( %) within a line, and LaTeX in \\( \\)', () => {
    const { text, values, ids } = embedded(
      'A %(a_b%) a@b c@d\n%[\nf(\\(\\textbf{\\)x\\(}\\));\n%]',
    );
    expect([values, ids]).toEqual([['f(x);'], []]);
    expect(text).toContain('A a_b a@b c@d');
  });

  test('keeps the lines at their numbers, and reports unclosed code where it starts', () => {
    const { messages, values } = embedded('%[\na\n%]\n\\nosuch\n%[\nb');
    expect(bare(messages.map(({ ruleId, line }) => [ruleId, line])).sort()).toEqual([
      ['embedded-unclosed', 7],
      ['unknown-command', 6],
    ]);
    expect(values).toEqual(['a', 'b']);
  });

  test('reads any mixture of its marks and of generated code', () => {
    const marks = String.raw`%[ %] %( %) %* %= %# %@- @ @@ { } _ $ a /* */ %% \( \) \L \LB \Tab \File \K \C
      \Proc \index \Line \lgrinde \endlgrinde \LGbegin \LGend \LGinlinetrue \begin{lgrind} \lagrind`;
    const unit = fc.constantFrom(...marks.split(/\s+/), ...'\n\n\n\n\n ');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 25, size: 'max' }), (body) => {
        expect(embedded(`Start\n\n${body}`).text).toMatch(/^Start/);
      }),
      { seed: 7, numRuns: 100 },
    );
  });

  test('runs a command only when allowed', () => {
    expect(embedded('%! echo hello')).toMatchObject({
      values: [],
      ids: ['embedded-command-refused'],
    });
    expect(embedded('%! echo hello', { shellEscape: true }).values).toEqual(['hello']);
  });

  test('is off in a .tex file, which is told if it looks embedded', () => {
    expect(read('%[\na\n%]').ids).toEqual(['looks-embedded']);
    expect(read('%[1] a remark').ids).toEqual([]);
    expect(read('%[\na\n%]', '', {}, { embedded: true }).values).toEqual(['a']);
  });
});
