import fc from 'fast-check';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { Definitions } from '../../src/code/lgrindef/definitions.ts';
import { lexDefined } from '../../src/code/lgrindef/lexer.ts';
import { Matches, parsePattern } from '../../src/code/lgrindef/pattern.ts';

const alphabet = { ignoreCase: false, isNamePart: (character) => /\w/.test(character) };

function firstMatch(pattern, text) {
  const matches = new Matches(parsePattern(pattern), text, alphabet);
  const at = matches.search(0, text.length);
  return at < 0 ? undefined : text.slice(at, matches.endAt(at));
}

describe('patterns', () => {
  test.each([
    ['(pond|lake)side?!', 'a lake! b', 'lake!'],
    ['(pond|lake)side?!', 'pondside!', 'pondside!'],
    ['^\\d?to|do\\d\\p', '  do  it now', '  do  it'],
    ['^to', 'a to\nto', 'to'],
    ['a$', 'ab', undefined],
    ['<\\a>', '<a> <b>', '<a>'],
    ['<\\a>', '<a\n>', undefined],
    ['\\e"\\p', '\\"a \\\\"b', '"b'],
    ['\\(\\|\\:*', '(|:*', '(|:*'],
    ['(a\\d(b', 'a b', 'a b'],
  ])('%s in %j', (pattern, text, expected) => expect(firstMatch(pattern, text)).toBe(expected));

  test('a pattern that would backtrack for ever fails', () => {
    expect(firstMatch(`${'(\\a|a?)'.repeat(40)}b`, 'a'.repeat(20_000))).toBeUndefined();
  });
});

const LGRINDEF = String.raw`# A comment: with a colon
base:cb=--:ce=$:ab={:ae=}:sb=":se=\e":lb=':le=':oc:
Pond|pd:\
	:pb=^\d?step\d\p:np=later:bb=\dopen\d:be=\dshut\d|;:rb=\dshelf\d:id=_-:\
	:kw=step open shut\
	#use:tc=base:
flat:tl:tc=pond:
exact:oc@:tc=pond:
nest:bb=\(:be=\):pl:px=\(group:pb=^\d\(\p:
curly:cf:cb=;;:ce=$:
extensions:pnd=Pond:
chartab:84=\\"a:61=b:
postamble:\\bye \f\n
`;

function lexed(language, text) {
  const definition = new Definitions(LGRINDEF, 'defs', new VFile()).language(language);
  const { spans, procedures } = lexDefined(definition, text);
  return {
    tokens: spans.map(({ start, end, kind }) => `${kind} ${text.slice(start, end)}`),
    procedures: procedures.map(
      ({ name, end }) => `${name}-${text.slice(0, end).split('\n').length}`,
    ),
  };
}

describe('entries', () => {
  test('drive the tokens, through tc', () => {
    expect(lexed('PD', '#use OPEN-up Shut "a\\"" 12 {x\ny} -- z\n\'b').tokens).toEqual([
      'keyword #use',
      'keyword Shut',
      'string "a\\""',
      'number 12',
      'comment {x\ny}',
      'comment -- z',
      "string 'b",
    ]);
    expect(lexed('exact', 'Shut').tokens).toEqual([]);
  });

  const program =
    'step no later\nstep a\n shelf shut;\n open\n step b\n  open shut;\n shut;\n{\nstep c }';
  test('find nested procedures, past records, comments and exceptions', () => {
    expect(lexed('pond', program).procedures).toEqual(['a-7', 'b-6']);
  });
  test('tl keeps to the top level', () =>
    expect(lexed('flat', program).procedures).toEqual(['a-7']));
  test('pl keeps to the level below px', () => {
    const text = '(x)\n(group\n (a\n  (no))\n (b))\n(y)';
    expect(lexed('nest', text).procedures.map((found) => found[0])).toEqual(['a', 'b']);
  });
  test('cf finds C functions', () => {
    expect(lexed('curly', 'int p();\n;; no() {}\nint f()\n{ }').procedures).toEqual(['f-4']);
  });

  test('give the configuration', () => {
    const definitions = new Definitions(LGRINDEF, 'defs', new VFile());
    expect(definitions.languageOfExtension('pnd')).toBe('Pond');
    expect([...definitions.characters()]).toEqual([['\x84', '\\"a']]);
    expect(definitions.text('postamble')).toBe('\\bye \f\n');
    expect(definitions.languages()).toHaveLength(6);
  });

  test('made of any pieces give spans that are in order and within the text', () => {
    const joined = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
    const pattern = joined([...'()|?^$a{\\', '\\d', '\\a', '\\p', '\\e']);
    const name = fc.constantFrom(
      ...'ab ae bb be cb ce cf id kw lb np oc pb pl px rb sb se tc'.split(' '),
    );
    const fields = fc.array(fc.tuple(name, pattern), { maxLength: 8 });
    fc.assert(
      fc.property(fields, joined([...'a{( \\\nİ😀']), (entry, text) => {
        const source = `x:tl:${entry.map((field) => field.join('=')).join(':')}:`;
        const definition = new Definitions(source, 'defs', new VFile()).language('x');
        let at = 0;
        for (const { start, end } of lexDefined(definition, text).spans) {
          expect(at <= start && start < end && end <= text.length).toBe(true);
          at = end;
        }
      }),
      { seed: 6, numRuns: 2000 },
    );
  });

  test('faults are reported at their entry', () => {
    const file = new VFile();
    new Definitions('a:tc=b:\nb:zz=1:tc=a:tc=c:', 'defs', file).language('a');
    expect(file.messages.map(({ ruleId, line }) => `${ruleId} ${line}`).sort()).toEqual([
      'lgrindef-capability 1',
      'lgrindef-circular 2',
      'lgrindef-no-entry 2',
    ]);
  });
});
