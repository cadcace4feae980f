// pdfpages: the pages of a PDF file, on sheets of their own.
import { turnedSize } from '../../tree/geometry.ts';
import type { Image } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { keyValues } from '../latex/key-values.ts';
import type { Latex } from '../latex/latex.ts';
import { Defaults, parseSettings, Settings, type Setting } from '../latex/settings.ts';
import { pageCountOf } from '../pictures.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, type Tokens } from '../tex/tokens.ts';
import { locatePicture, pictureOf, resize, scaleImage } from './include-graphics.ts';

/** A page of a file, or a place left empty. */
type Source = { path: string; page: number } | undefined;

const NOT_CARRIED_OUT =
  'fitpaper frame signature booklet reflect doublepages openright link thread rotateoversize';
const WITH_WORDS = 'picturecommand picturecommand* addtolist';
const MAX_PAGES = 2000;

/** `3,{},8-11,last`: a range may lack either end, and may run backward. */
function sourcesOf(latex: Latex, path: string, list: string): Source[] {
  const last = pageCountOf(path, latex.context);
  if (last === undefined) return [{ path, page: 1 }];
  const numberOf = (text: string, otherwise: number): number =>
    text.trim() === 'last' ? last : Math.min(parseInt(text, 10) || otherwise, last + 1);
  return list.split(',').flatMap((range): Source[] => {
    if (/^[{}\s]*$/.test(range)) return [undefined];
    const [start = '', end = start] = range.split('-');
    const [from, to] = [numberOf(start, 1), numberOf(end, last)];
    const length = Math.min(Math.abs(to - from) + 1, MAX_PAGES);
    return Array.from({ length }, (_, index) => ({
      path,
      page: from + index * Math.sign(to - from),
    }));
  });
}

/** Entries of five fields: the page, the division, its level, the title and a label. */
function contentsEntries(latex: Latex, list: Tokens | undefined, page: number): Tokens {
  const fields = keyValues(list ?? []).map(({ keyTokens }) => keyTokens);
  return fields.flatMap((field, index) => {
    if (index % 5 !== 0 || Number(latex.string(field)) !== page) return [];
    const [division = [], , title = [], label = []] = fields.slice(index + 1);
    return [cs('AM@addtotoc'), ...[division, title, label].flatMap(braced)];
  });
}

/** Fits the pictures into a grid of equal cells in the middle of the paper. */
function arrange(
  latex: Latex,
  images: (Image | undefined)[],
  settings: Settings,
  grid: number[],
): void {
  const { paperWidth, paperHeight } = latex.data.layout;
  const [columns = 1, rows = 1] = grid;
  const isSized = ['noautoscale', 'width', 'height'].some((key) => settings.isOn(key));
  const shown = images.filter((image) => image?.content !== undefined) as Image[];
  for (const image of shown) {
    if (!isSized) resize(image, paperWidth / columns, paperHeight / rows, true);
    scaleImage(image, settings.number('scale') || 1);
  }
  const [width, height] = [0, 1].map((side) =>
    Math.max(...shown.map((image) => turnedSize(image)[side]!)),
  );
  const [right = 0, up = 0] = latex
    .string(settings.tokens('offset') ?? [])
    .split(/\s+/)
    .map((part) =>
      new Settings(latex, [['by', tokenize(/\d$/.test(part) ? `${part}bp` : part)]]).length('by'),
    );
  images.forEach((image, index) => {
    if (!image?.content) return;
    const [column, row] = settings.isOn('column')
      ? [Math.floor(index / rows), index % rows]
      : [index % columns, Math.floor(index / columns)];
    image.onPaper = [
      paperWidth / 2 + (column - (columns - 1) / 2) * width! + right,
      paperHeight / 2 + (row - (rows - 1) / 2) * height! - up,
    ];
  });
}

function includePages(latex: Latex, settings: Settings, sources: Source[]): void {
  for (const key of NOT_CARRIED_OUT.split(' '))
    if (settings.isOn(key)) latex.leaveOut(`pdfpages' "${key}"`, 'look');
  for (const key of WITH_WORDS.split(' '))
    if (settings.has(key)) latex.leaveOut(`pdfpages' "${key}"`, 'words');
  const grid = (settings.string('nup') ?? '1x1')
    .split('x')
    .map((count) => Math.max(parseInt(count, 10) || 1, 1));
  const perSheet = grid[0]! * (grid[1] ?? 1);
  const keys: Setting[] = [['clip', undefined], ...settings.values].filter(
    ([key]) => key !== 'scale',
  ) as Setting[];
  if (settings.isOn('landscape')) keys.push(['angle', tokenize('90')]);
  latex.run('\\clearpage');
  for (let first = 0; first < sources.length; first += perSheet) {
    const onSheet = sources.slice(first, first + perSheet);
    const images = onSheet.map(
      (source) =>
        source && pictureOf(latex, [...keys, ['page', tokenize(String(source.page))]], source.path),
    );
    arrange(latex, images, settings, grid);
    const entries = onSheet.flatMap((source) =>
      contentsEntries(latex, settings.tokens('addtotoc'), source?.page ?? 0),
    );
    const show = latex.action(() => images.forEach((image) => image && latex.tree.inline(image)));
    latex.run(
      '\\begingroup',
      settings.tokens('pagecommand') ?? '\\thispagestyle{empty}',
      entries,
      '\\par\\noindent\\rule{0pt}{1pt}',
      [show],
      '\\par\\endgroup\\clearpage',
    );
  }
}

function bindPdfpages(latex: Latex): void {
  loadPackage(latex, 'graphicx');
  const defaults = new Defaults(latex);
  const locate = (name: string): string => locatePicture(latex, name, ['.pdf']);
  latex.defineMacros({
    'AM@addtotoc#1#2#3': String.raw`\refstepcounter{#1}\addcontentsline{toc}{#1}{\protect\numberline{\csname the#1\endcsname}#2}\label{#3}`,
  });
  latex.defineCommand('includepdfset', ['tokens'], (list) =>
    defaults.add(parseSettings(latex, list)),
  );
  latex.defineCommand('includepdf', ['optional', 'string'], (list, name) => {
    const settings = defaults.with(list);
    includePages(latex, settings, sourcesOf(latex, locate(name), settings.string('pages') ?? '1'));
  });
  latex.defineCommand('includepdfmerge', ['optional', 'string'], (list, items) => {
    const settings = defaults.with(list);
    const files: [name: string, ranges: string[]][] = [];
    for (const item of items.split(',').map((part) => part.trim())) {
      if (/^(?:[\d\s{}-]|last)*$/.test(item)) files.at(-1)?.[1].push(item);
      else files.push([item, []]);
    }
    const pages = (ranges: string[]): string => ranges.join() || (settings.string('pages') ?? '1');
    includePages(
      latex,
      settings,
      files.flatMap(([name, ranges]) => sourcesOf(latex, locate(name), pages(ranges))),
    );
  });
}

export const pdfpages: PackageEntry = {
  files: 'pdfpages.sty',
  state: 'bound',
  binding: bindPdfpages,
};
