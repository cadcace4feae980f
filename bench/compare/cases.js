// The rows of the benchmark. `prepare` gives Sidehead's contender and its peer, if that is installed.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  countingTrial,
  newFolder,
  pandoc,
  pdflatex,
  pdflatexOnEach,
  sidehead,
  SIDEHEAD,
} from './contenders.js';
import { cProgram, literateSource, plainDocument } from './documents.js';
import { FailedRun, timeJobs } from './measure.js';

const LISTING_LINES = 1800;
const SECTIONS_IN_700_PAGES = 340;
const PEERS_AT_ONCE = 2;

function written(name, text) {
  const path = join(newFolder(), name);
  writeFileSync(path, text);
  return path;
}

function typesetByLgrind(program, styleFolder) {
  const latex = execFileSync(process.execPath, [SIDEHEAD, 'lgrind', '-lc', basename(program)], {
    cwd: dirname(program),
    maxBuffer: Infinity,
  });
  const path = written('listing.tex', latex);
  cpSync(join(styleFolder, 'lgrind.sty'), join(dirname(path), 'lgrind.sty'));
  return pdflatex(path, 2);
}

/** The `compare` rows of a list whose columns are repository, commit, document, kind and use. */
function corpusDocuments(list, root) {
  return readFileSync(list, 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter((row) => row[4] === 'compare')
    .map(([repository, , document]) => join(root, repository.replace('/', '+'), document));
}

/** A row for one of the documents in bench/speed, which keep the engine busy. */
function engineRow(name, limits) {
  const path = fileURLToPath(new URL(`../speed/${name}`, import.meta.url));
  return {
    title: () => `${name} to PDF`,
    peer: 'one pdflatex pass',
    limits,
    prepare: async () => [sidehead([path], 'pdf'), await pdflatex(path, 1)],
  };
}

/** Each manual is converted from its repository's top folder. Those that pdfLaTeX cannot set are left out. */
async function modernManuals({ modern, modernRoot }, note) {
  const pairs = [];
  for (const document of corpusDocuments(modern, modernRoot)) {
    const top = join(modernRoot, relative(modernRoot, document).split(sep)[0]);
    try {
      const peer = countingTrial(await pdflatex(document, 3, top));
      if (peer) pairs.push([sidehead([document], 'pdf', top), peer, basename(document)]);
    } catch (error) {
      if (!(error instanceof FailedRun)) throw error;
      note(`${error.message}, so neither time includes it.`);
    }
  }
  if (pairs.length === 0) throw new FailedRun('pdflatex can set none of the manuals');
  note(`The modern row has ${pairs.length} manuals: ${pairs.map((pair) => pair[2]).join(', ')}.`);
  return [0, 1].map((side) => () => timeJobs(pairs.map((pair) => pair[side])));
}

function tenfold(name, make, size) {
  return [size, size / 10].map((amount) => sidehead([written(name, make(amount))], 'pdf'));
}

export const CASES = {
  'manual-html': {
    title: ({ manual }) => `${basename(manual)} to HTML`,
    peer: 'pandoc',
    limits: [1, 0.65],
    prepare: ({ manual }) => [sidehead([manual], 'html'), pandoc(manual)],
  },
  'manual-pdf': {
    title: ({ manual }) => `${basename(manual)} to PDF`,
    peer: 'two pdflatex passes',
    limits: [0.8, 0.5],
    prepare: async ({ manual }) => [
      sidehead([manual], 'pdf'),
      await pdflatex(written('plain.tex', plainDocument(readFileSync(manual, 'utf8'))), 2),
    ],
  },
  'dtx-pdf': {
    title: ({ dtx }) => `${basename(dtx)} to PDF`,
    needs: ['dtx'],
    peer: 'three pdflatex passes',
    limits: [0.5, 0.33],
    prepare: async ({ dtx }) => [sidehead([dtx], 'pdf'), await pdflatex(dtx, 3)],
  },
  'dtx-html': {
    title: ({ dtx }) => `${basename(dtx)} to HTML`,
    needs: ['dtx'],
    peer: 'one pdflatex pass',
    limits: [0.8, 0.5],
    prepare: async ({ dtx }) => [sidehead([dtx], 'html'), await pdflatex(dtx, 1)],
  },
  listing: {
    title: ({ program }) => `${program ? basename(program) : '1,800 lines of C'} to PDF`,
    peer: "two pdflatex passes on lgrind's LaTeX",
    limits: [1.5, 0.7],
    prepare: async ({ program = written('program.c', cProgram(LISTING_LINES)), lgrind }) => [
      sidehead([program], 'pdf'),
      lgrind && (await typesetByLgrind(program, lgrind)),
    ],
  },
  corpus: {
    title: ({ corpus, root }) => `${corpusDocuments(corpus, root).length} documents to PDF`,
    needs: ['corpus', 'root'],
    peer: 'three pdflatex passes each, two at a time',
    limits: [0.2, 0.1],
    isLong: true,
    async prepare({ corpus, root }, note) {
      const documents = corpusDocuments(corpus, root);
      return [sidehead(documents, 'pdf'), await pdflatexOnEach(documents, 3, PEERS_AT_ONCE, note)];
    },
  },
  macros: engineRow('macros.tex', [1.5, 1]),
  expl3: engineRow('expl3.tex', [0.5, 0.25]),
  tikz: engineRow('tikz.tex', [2, 1]),
  modern: {
    title: () => 'Modern manuals to PDF, with the TeX tree',
    needs: ['modern', 'modern-root'],
    peer: 'three pdflatex passes each',
    limits: [0.3, 0.1],
    isLong: true,
    prepare: (paths, note) => modernManuals({ ...paths, modernRoot: paths['modern-root'] }, note),
  },
  reference: {
    title: ({ reference }) => `${basename(reference)} to PDF`,
    needs: ['reference', 'reference-root'],
    peer: 'one pdflatex pass',
    limits: [0.15],
    isLong: true,
    prepare: async ({ reference, 'reference-root': top }) => [
      sidehead([reference], 'pdf', top),
      countingTrial(await pdflatex(reference, 1, top)),
    ],
  },
  'large-dtx': {
    title: () => '700 pages to PDF',
    peer: 'Sidehead, with an input one tenth as long',
    limits: [11],
    megabytes: [1024, 400],
    isLong: true,
    prepare: () =>
      tenfold('large.dtx', (count) => literateSource('large.dtx', count), SECTIONS_IN_700_PAGES),
  },
  'large-listing': {
    title: () => '100,000 lines of C to PDF',
    peer: 'Sidehead, with an input one tenth as long',
    limits: [11],
    megabytes: [1024, 400],
    isLong: true,
    prepare: () => tenfold('large.c', cProgram, 100_000),
  },
};
