import { words, type PackageEntry } from '../../latex/binding.ts';
import { isLoaded, loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { differenceWithout } from '../../latex/left-out.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs } from '../../tex/tokens.ts';

/** Reads the inner, centre and outer texts of the head and then of the foot. */
function defineTripleStyle(latex: Latex, name: string): void {
  const fields = words('ihead chead ohead ifoot cfoot ofoot').flatMap((field) => [
    cs(field),
    ...braced(latex.read(['tokens'])[0]),
  ]);
  latex.setMacro(`ps@${name}`, [cs('ps@fancy'), ...fields], true);
}

/** A layer is drawn on every page of a style. None is drawn here. */
function installLayers(latex: Latex): void {
  for (const name of words(
    'DeclareLayer DeclareNewLayer ProvideLayer RedeclareLayer ModifyLayer ModifyLayers',
  )) {
    latex.defineCommand(name, ['optional', 'string'], (keys, layer) => {
      const contents = Settings.of(latex, keys).tokens('contents') ?? [];
      latex.leaveOut(`the layer ${layer}`, differenceWithout(latex, contents));
    });
  }
  const changes = `AddLayersToPageStyle AddLayersAtBeginOfPageStyle AddLayersAtEndOfPageStyle
    RemoveLayersFromPageStyle`;
  latex.defineLeftOut(changes, ['tokens', 'tokens'], 'look');
  for (const verb of words('Declare DeclareNew Provide Redeclare')) {
    latex.defineCommand(
      `${verb}PageStyleByLayers`,
      ['optional', 'string', 'tokens'],
      (_keys, name) => {
        latex.alias(`ps@${name}`, 'ps@empty');
        latex.leaveOut(`the layers of the page style ${name}`, 'look');
      },
    );
  }
  latex.defineMacros({ 'sls@headwidth': '\\textwidth', 'sls@footwidth': '\\textwidth' });
}

/** The package puts its own style in force. Only a class with running heads has marks to show. */
function startHeadings(latex: Latex, options: readonly string[]): void {
  const hasChapters = latex.isDefined('chapter');
  const hasMarks = options.includes('automark') || isLoaded(latex, 'book.cls');
  const fields = latex.flag('@twoside') ? 'o' : 'c';
  latex.run(`\\fancyhf{}\\${fields}head{\\slshape\\headmark}\\${fields}foot{\\pagemark}`);
  const marks = hasChapters ? '\\automark[section]{chapter}' : '\\automark{section}';
  latex.run(hasMarks ? marks : '\\manualmark', '\\pagestyle{scrheadings}');
}

function bindScrlayerScrpage(latex: Latex, options: readonly string[]): void {
  installLayers(latex);
  loadPackage(latex, 'scrkbase');
  loadPackage(latex, 'fancyhdr');
  latex.defineMacros({
    'ps@scrheadings': '\\ps@fancy',
    headrulewidth: '0pt',
    pagemark: '{\\usekomafont{pagenumber}{\\thepage}}',
    manualmark: '\\def\\f@marks{}',
    headmark: '\\leftmark',
  });
  latex.defineCommand('ihead', ['star', 'optional', 'tokens'], '\\fancyhead[LO,RE]{#2}');
  latex.defineCommand('ohead', ['star', 'optional', 'tokens'], '\\fancyhead[RO,LE]{#2}');
  latex.defineCommand('ifoot', ['star', 'optional', 'tokens'], '\\fancyfoot[LO,RE]{#2}');
  latex.defineCommand('ofoot', ['star', 'optional', 'tokens'], '\\fancyfoot[RO,LE]{#2}');
  for (const place of words('le ce re lo co ro')) {
    for (const part of ['head', 'foot']) {
      const code = `\\fancy${part}[${place.toUpperCase()}]{#2}`;
      latex.defineCommand(place + part, ['star', 'optional', 'tokens'], code);
    }
  }
  latex.defineCommand('chead', ['star', 'optional', 'tokens'], '\\fancyhead[C]{#2}');
  latex.defineCommand('cfoot', ['star', 'optional', 'tokens'], '\\fancyfoot[C]{#2}');
  for (const verb of words('def new renew provide')) {
    latex.defineCommand(`${verb}triplepagestyle`, ['string', 'optional', 'optional'], (name) =>
      defineTripleStyle(latex, name),
    );
    latex.defineCommand(
      `${verb}pairofpagestyles`,
      ['optionalString', 'string', 'tokens'],
      (parent, name, code) => {
        const start = parent ? `\\@nameuse{ps@${parent}}` : '\\ps@fancy\\fancyhf{}';
        latex.setMacro(`ps@${name}`, [...tokenize(start), ...code], true);
        latex.alias(`ps@plain.${name}`, 'ps@plain');
      },
    );
  }
  latex.defineLeftOut('clearplainofpairofpagestyles clearscrplain', [], 'words');
  latex.alias('deftripstyle', 'deftriplepagestyle');
  latex.alias('ps@plain.scrheadings ps@scrplain', 'ps@plain');
  latex.defineLeftOut(
    'setheadsepline setfootsepline setheadtopline setfootbotline setheadwidth setfootwidth',
    ['star', 'optional', 'tokens', 'optional'],
    'look',
  );
  latex.defineCommand('clearpairofpagestyles', [], '\\fancyhf{}');
  latex.alias(
    'clearscrheadfoot clearscrheadings clearmainofpairofpagestyles',
    'clearpairofpagestyles',
  );
  latex.defineCommand('automark', ['star', 'optionalString', 'string'], (_star, right, left) => {
    const marked = (division: string): string =>
      `\\ifnum\\c@secnumdepth>\\m@ne\\the${division}\\ \\fi#1`;
    const isOne = !right || right === left;
    if (right) latex.defineMacros({ [`${right}mark#1`]: `\\markright{${marked(right)}}` });
    latex.defineMacros({
      [`${left}mark#1`]: `\\markboth{${marked(left)}}{${isOne ? marked(left) : ''}}`,
      'f@marks': '',
    });
  });
  if (latex.string('\\@currname') === 'scrlayer-scrpage') startHeadings(latex, options);
}

export const scrlayerScrpage: PackageEntry = {
  files: 'scrlayer-scrpage.sty scrpage2.sty',
  state: 'bound',
  binding: bindScrlayerScrpage,
  leavesOut: 'Plain pages keep their centred number, and there are no layers.',
  options: { obeyed: 'automark', others: 'look' },
};
