import type { PackageEntry } from '../../latex/binding.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced } from '../../tex/tokens.ts';
import { readLines } from '../listings/sources.ts';
import { beginBox } from './box.ts';
import { installDefinitions } from './definitions.ts';
import { tcolorboxDocumentation } from './documentation.ts';
import { installExternal } from './external.ts';
import { installInternals } from './internals.ts';
import { BoxKeys } from './keys.ts';
import { installLineBoxes } from './line-box.ts';
import { installListingBoxes, loadListings } from './listing.ts';
import { nameColors } from './look.ts';
import { enterBox, installRasters } from './raster.ts';
import { installTheorems } from './theorems.ts';

/** Commands with options and `count` arguments, in terms of the environment. */
const BOXES: readonly (readonly [name: string, count: number, code: string])[] = [
  ['tcboxfit', 1, '\\begin{tcolorbox}[{#1}]#2\\end{tcolorbox}'],
  ['tcbsidebyside', 2, '\\begin{tcolorbox}[{#1,sidebyside}]#2\\tcblower#3\\end{tcolorbox}'],
  [
    'tcbsubtitle',
    1,
    '\\tcboxfit[{size=title,sharp corners,boxrule=0pt,colback=tcbcolframe,colupper=tcbcoltitle,fontupper=\\bfseries,#1}]{#2}',
  ],
  [
    'tcbincludegraphics',
    1,
    '{\\def\\imagename{\\detokenize{#2}}\\tcboxfit[{size=tight,#1}]{\\tcb@graphics{}{#2}}}',
  ],
];

function installPictures(latex: Latex, keys: BoxKeys): void {
  latex.defineCommand('tcb@graphics', ['tokens', 'tokens'], (more, file) => {
    const own = keys.current.tokens('graphics options') ?? [];
    latex.push('\\noindent\\includegraphics[width=\\linewidth,', own, ',', more, ']', braced(file));
  });
  latex.defineCommand('tcbincludepdf', ['optional', 'tokens'], (list = [], file) => {
    const given = keys.read(list).string('graphics pages');
    latex.setMacro('imagename', latex.string(file));
    if (!given) latex.run('\\pdfximage', braced(file));
    const pages = given ?? `1,...,${latex.string('\\the\\pdflastximagepages')}`;
    const numbers = pages.split(',').flatMap((page, i, all) => {
      const [from, to] = [Number(all[i - 1]), Number(all[i + 1])];
      if (page.trim() !== '...') return Number(page);
      return Array.from(
        { length: Math.min(Math.max(to - from - 1, 0), 999) },
        (_, n) => from + n + 1,
      );
    });
    const box = (page: number): Code[] => [
      `{\\def\\imagepage{${page}}\\tcboxfit[{size=tight,`,
      list,
      `}]{\\tcb@graphics{page=${page}}`,
      braced(file),
      '}}',
    ];
    latex.push(...[...new Set(numbers)].flatMap(box));
  });
}

/** The library `skins` adds these keys to TikZ. */
function defineImageFills(latex: Latex): void {
  latex.defineCommand('tcb@imagefill', [], () =>
    latex.leaveOut('a picture as the fill of a path', 'look'),
  );
  const kinds = ['plain', 'stretch', 'overzoom', 'zoom', 'shrink', 'tile'].flatMap((fit) =>
    ['image', 'image*', 'picture', 'picture*'].map((source) => `${fit} ${source}`),
  );
  for (const kind of [...kinds, 'image opacity', 'image scale', 'image options'])
    latex.run(`\\pgfkeysdef{/tikz/fill ${kind}}{\\tcb@imagefill}`);
}

function bindTcolorbox(latex: Latex, options: readonly string[]): void {
  loadPackages(latex, 'tikz xcolor verbatim etoolbox environ');
  const keys = new BoxKeys(latex);
  nameColors(latex);
  latex.defineEnvironment('tcolorbox', ['optional'], (list) => {
    const settings = enterBox(latex, keys, list);
    if (!settings.has('void')) return beginBox(latex, settings);
    return void readLines(latex, new Settings(latex, []));
  });
  for (const [name, count, code] of BOXES)
    latex.defineCommand(
      name,
      ['optional', ...Array.from({ length: count }, () => 'tokens' as const)],
      code,
    );
  latex.defineCommand('tcbline', ['star'], '\\par\\medskip{\\color{tcbcolframe}\\hrule}\\medskip');
  latex.alias('tcblower', 'tcbline');
  latex.defineCommand('tcb@addtolist', ['tokens', 'tokens'], (list, type) => {
    const settings = keys.current;
    const text = settings.tokens('title') ?? settings.tokens('tcb@name') ?? [];
    const entry = settings.tokens('list entry') ?? [
      ...tokenize('\\protect\\numberline{\\thetcbcounter}'),
      ...braced(text),
    ];
    latex.push('\\addcontentsline', braced(list), braced(type), braced(entry));
  });
  installDefinitions(latex);
  installLineBoxes(latex, keys);
  installListingBoxes(latex, keys);
  installTheorems(latex, keys);
  installRasters(latex, keys);
  installPictures(latex, keys);
  installExternal(latex);
  installInternals(latex, keys);
  const useLibraries = (names: string): void => {
    for (const name of names.split(',').map((each) => each.trim())) {
      if (/^(?:listings(?:utf8)?|documentation|most|all)$/.test(name)) loadListings(latex);
      if (/^(?:documentation|all)$/.test(name)) tcolorboxDocumentation(latex, keys);
      if (/^(?:theorems|many|most|all)$/.test(name)) loadPackages(latex, 'amsmath');
      if (/^(?:skins|documentation|many|most|all)$/.test(name)) defineImageFills(latex);
      if (name !== 'minted') continue;
      loadPackages(latex, 'minted');
      latex.run('\\tcbset{listing engine=minted}');
    }
  };
  latex.defineCommand('tcbuselibrary', ['string'], useLibraries);
  useLibraries(options.join());
}

export const tcolorbox: PackageEntry = {
  files: 'tcolorbox.sty',
  state: 'bound',
  binding: bindTcolorbox,
  signs: { names: 'tcolorbox tcbset newtcolorbox' },
  leavesOut:
    'Skins, shadows and fixed heights are not drawn. Of an overlay, only the words are set, at the top or bottom of the box. The libraries `magazine` and `poster` are missing.',
};
