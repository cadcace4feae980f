// Small trees for the tests of the HTML writer.
import { VFile } from 'vfile';
import { parseGuard } from '../../../src/docstrip/guards.ts';
import { loadTheme } from '../../../src/theme/load.ts';
import { standardLayout } from '../../../src/tree/layout.ts';
import { resolve } from '../../../src/tree/resolve/index.ts';
import { writeHtml } from '../../../src/write/html/index.ts';

const inline = (nodes) =>
  nodes.map((node) => (typeof node === 'string' ? { type: 'text', value: node } : node));

export const parent = (type, fields, ...children) => ({
  type,
  ...fields,
  children: inline(children),
});
export const paragraph = (...children) => parent('paragraph', {}, ...children);
export const code = (value) => ({ type: 'inlineCode', value });
export const section = (number, ...title) =>
  parent('heading', { depth: 1, division: 'section', number }, ...title);

export function listing(source, fields = {}, from = 1) {
  const open = [];
  const children = source.split('\n').map((value, i) => {
    const guard = parseGuard(value);
    if (guard?.modifier === '/') open.pop();
    const line = { type: 'codeLine', value, number: from + i, guard, within: [...open] };
    if (guard?.modifier === '*') open.push(guard.expression);
    return line;
  });
  return {
    type: 'listing',
    role: 'literate',
    numbering: { every: 1, side: 'left' },
    ...fields,
    children,
  };
}

export const definition = (name, ...children) =>
  parent('definition', { kind: 'proc', name }, parent('sideHead', {}, code(name)), ...children);

export function signature(name, parameters) {
  const part = (role, ...children) => parent('signaturePart', { role }, ...children);
  return parent(
    'signature',
    { kind: 'function', name, returns: 'void', parameters: [] },
    part('head', 'void ', parent('strong', {}, name)),
    ...parameters.map((parameter) => part('parameter', 'int ', parent('variable', {}, parameter))),
  );
}

export const sideSection = (title, ...children) =>
  parent('sideSection', {}, parent('sideHead', {}, title), ...children);

export const manpage = (module, ...children) =>
  parent(
    'manpage',
    { module, title: 'Harbour Library', version: 'Version 2', date: '1 May 2020' },
    ...children,
  );

export async function resolved(children, data = {}) {
  const tree = {
    type: 'root',
    data: { version: 1, language: 'en', layout: standardLayout(), ...data },
    children: structuredClone(children),
  };
  await resolve(tree, new VFile());
  return tree;
}

export async function pageOf(children, { theme, file = new VFile(), ...data } = {}) {
  return writeHtml(await resolved(children, data), { theme: loadTheme(theme, file), file });
}

export const TIDES = [
  'proc height {port time} {',
  '\tset table [dict get $::tables $port]',
  '',
  '   return [interpolate [lindex $table 0 end] [clock scan $time]\\',
  '      -method {cubic spline} -unit metre\\ above\\ datum]',
  '}',
].join('\n');

const GUARDED = [
  'height dover noon',
  '%<*debug>',
  'puts checked',
  '%<verbose>puts more',
  '%</debug>',
  '%<-debug>puts quiet',
].join('\n');
const cell = (...children) => parent('tableCell', {}, ...children);
const item = (label, words) =>
  parent('listItem', {}, parent('itemLabel', {}, label), paragraph(words));
const WORDS = 'The tide rises twice a day, and the tables say by how much at each port. ';

/** A literate document with one of most things. */
export const TIDE_TABLES = [
  parent(
    'titleBlock',
    {},
    parent('titlePart', { role: 'title' }, 'Tide tables'),
    parent('titlePart', { role: 'author' }, 'The harbour office'),
  ),
  section('1', 'Usage'),
  paragraph(
    parent('description', { kind: 'proc', name: 'height' }, code('height')),
    WORDS.repeat(3),
    { type: 'footnoteReference', identifier: 'a', label: '1' },
    ' It is ',
    { type: 'inlineMath', value: 'h_0+a\\cos\\omega t' },
    ', typeset by ',
    { type: 'logo', value: 'LaTeX2ε' },
    parent('styled', { color: '#800000' }, ' in red.'),
  ),
  {
    type: 'footnoteDefinition',
    identifier: 'a',
    label: '1',
    children: [paragraph('Once a day in some gulfs.')],
  },
  parent('list', { kind: 'enumerate' }, item('(a)', WORDS.repeat(2)), item('(b)', 'Neap tides.')),
  parent('list', { kind: 'description' }, item('Ebb', WORDS.repeat(2))),
  parent(
    'table',
    { columns: Array.from({ length: 12 }, () => ({ align: 'right' })) },
    parent(
      'tableRow',
      { head: true, rulesBelow: [{ thickness: 0.4 }] },
      ...Array.from({ length: 12 }, (_, i) => cell(`Month${i}`)),
    ),
    parent('tableRow', {}, ...Array.from({ length: 12 }, (_, i) => cell(`${i}.5`))),
  ),
  { type: 'math', value: Array.from({ length: 20 }, (_, i) => `a_{${i}}`).join('+') },
  ...Array.from({ length: 12 }, () => paragraph(WORDS.repeat(3))),
  section('2', 'Implementation'),
  definition(
    'height',
    {
      type: 'change',
      version: 'v1.1',
      date: '2020/05/01',
      text: [{ type: 'text', value: 'Takes any port.' }],
    },
    paragraph('Interpolates between the entries of an almanac.'),
    listing(TIDES, { lang: 'tcl' }),
  ),
  Array.from({ length: 10 }, (_, i) => `gauge${i}`).reduce(
    (inner, name) => definition(name, inner),
    paragraph('Ten gauges.'),
  ),
  definition('harmonic_constituents_of_the_standard_port_list', paragraph('A long name.')),
  ...Array.from({ length: 12 }, () => paragraph(WORDS.repeat(3))),
  section('3', 'Checks'),
  listing(GUARDED, { lang: 'tcl' }, 7),
  { type: 'code', value: `${'x'.repeat(200)}\n  two  spaces`, showSpaces: true },
  paragraph(
    {
      type: 'indexMark',
      role: 'plain',
      keys: [{ sort: 'slack', shown: [{ type: 'text', value: 'slack water between two tides' }] }],
    },
    'Slack water.',
  ),
  { type: 'index', kind: 'index', columns: 2, children: [] },
];

export const BUOY = [
  manpage(
    'Buoy',
    sideSection('Name', paragraph('Buoy — a mark that floats')),
    sideSection(
      'Declaration',
      paragraph('#include ', { type: 'symbol', value: '<', shown: '⟨' }, 'buoy.h', {
        type: 'symbol',
        value: '>',
        shown: '⟩',
      }),
      signature('moor', [
        'latitude',
        'longitude',
        'chain_length',
        'anchor_weight',
        'light_period',
        'colour',
      ]),
      paragraph(WORDS),
    ),
    sideSection('See Also', paragraph('Beacon, Kraken')),
  ),
];
