// Two pages of docs/ are lists of what the code has. `npm run docs` writes them from here.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { catalogue } from '../src/messages/catalogue.ts';
import { words } from '../src/read/latex/binding.ts';
import * as registry from '../src/read/packages/registry.ts';

const areas = Object.values(
  import.meta.glob('../src/messages/areas/*.ts', { eager: true }),
).flatMap(Object.entries);
const AREA_TITLES = {
  input: 'Files and the command line',
  engine: 'TeX',
  latex: 'LaTeX',
  packages: 'Bound packages',
  literate: 'Literate sources',
  programming: 'Packages that program',
  expl3: 'expl3',
  typesetting: 'Packages that typeset',
  markdown: 'Markdown, pictures and roff',
  listing: 'Listings',
  lgrind: 'lgrind',
  docstrip: 'docstrip',
  resolve: 'References',
  theme: 'Themes',
  html: 'HTML',
  layout: 'PDF pages',
  fonts: 'Fonts and formulas',
};

const cell = (text) => text.replace(/[\\|<*_`[]/g, '\\$&').replace(/\{(\w+)\}/g, '*$1*');

test('no two areas have a message with the same id', () => {
  const ids = areas.flatMap(([, entries]) => Object.keys(entries));
  expect(ids.toSorted()).toEqual(Object.keys(catalogue).toSorted());
  expect(areas.map(([name]) => name).toSorted()).toEqual(Object.keys(AREA_TITLES).toSorted());
});

test('docs/messages.md lists every message', async () => {
  const sections = Object.entries(AREA_TITLES).map(([area, title]) => {
    const rows = Object.entries(new Map(areas).get(area)).map(
      ([id, { severity, blame, text, hint }]) => {
        const kind = blame === 'sidehead' ? `${severity}, gap` : severity;
        return `| \`${id}\` | ${kind} | ${cell(text)} | ${cell(hint)} |\n`;
      },
    );
    return `\n## ${title}\n\n| id | kind | message | hint |\n| --- | --- | --- | --- |\n${rows.join('')}`;
  });
  const page = `# Messages

A message has its file, line and column, the source line with a caret, its id and a hint. Repeats are
counted, not repeated. An error makes the [exit status](cli.md) 1, and so does a warning under
\`--strict\`; a note never does. A *gap* is something that Sidehead lacks, not a fault in the document.
\`npm run docs\` writes this page from \`src/messages\`.
${sections.join('')}`;
  await expect(page).toMatchFileSnapshot('../docs/messages.md');
});

test('docs/packages.md gives the state of every class and package that has an entry', async () => {
  const entries = Object.values(registry).flat();
  const filesOf = (entry) => words(`${entry.files} ${entry.parts ?? ''}`);
  const files = entries.flatMap(filesOf);
  expect(files.filter((name, i) => files.indexOf(name) !== i)).toEqual([]);
  const table = (state, remark) => {
    const rows = entries
      .filter((entry) => entry.state === state)
      .map((entry) => {
        const names = filesOf(entry).map((name) => name.replace(/\.sty$/, ''));
        return `| ${names.join(', ')} | ${entry.leavesOut ?? entry.reason ?? ''} |\n`;
      })
      .toSorted((a, b) => a.localeCompare(b, 'en'));
    return `| name | ${remark} |\n| --- | --- |\n${rows.join('')}`;
  };
  const page = `# Classes and packages

A class or package that is not on this page is run if its file is found, and gives one warning if it
is not. [Running packages](running.md) says where Sidehead looks.

When a document uses something that is left out, it gets a warning if words or numbers differ from
TeX's, and a note if only the look does. \`npm run docs\` writes this page from
\`src/read/packages/registry.ts\`.

## Bound

Sidehead has its own [binding](bindings.md) for each of these, and uses it even if the real file is there.

${table('bound', 'what differs')}
## Stand-ins

The real file is run if it is found. If it is not, or if it cannot run, a small substitute keeps the text.

${table('stand-in', 'what differs in the substitute')}
## Inert

These only tune what Sidehead decides for itself, so they change nothing and give no message.

${table('inert', 'why')}`;
  await expect(page).toMatchFileSnapshot('../docs/packages.md');
});

test('every link in the docs leads somewhere', () => {
  const pages = [
    'README.md',
    'CHANGELOG.md',
    'CONTRIBUTING.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const prose = (path) => readFileSync(path, 'utf8').replace(/```[^]*?```/g, '');
  const anchors = (path) =>
    [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [
      ...prose(page)
        .replace(/`[^`]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .map(([link, file, anchor]) => [link, file ? join(dirname(page), file) : page, anchor])
      .filter(
        ([, path, anchor]) => !existsSync(path) || (anchor && !anchors(path).includes(anchor)),
      )
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
