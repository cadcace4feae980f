// Lists of contents of any kind, each known by the extension of its file.
import { perDocument, words, type PackageEntry } from '../../latex/binding.ts';
import { counterValue, defineCounter } from '../../latex/kernel/counters.ts';
import { beginFloat } from '../../latex/kernel/floats.ts';
import { splitOptions } from '../../latex/kernel/options.ts';
import { addTopHeading, headingSettings } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import { differenceWithout, leaveOutKeys } from '../../latex/left-out.ts';
import { Settings } from '../../latex/settings.ts';
import { braced, cs, stringTokens, type Tokens } from '../../tex/tokens.ts';

const TITLES = new Map([
  ['toc', 'contentsname'],
  ['lof', 'listfigurename'],
  ['lot', 'listtablename'],
]);

const LIST_KEYS = {
  obeyed: `type types name listname float nonfloat floatpos floattype counterwithin owner category
    setup atbegin atend`,
  others: 'look',
} as const;

/** The lists that are known, with their features. */
const lists = perDocument(
  () => new Map([...TITLES.keys()].map((list) => [list, new Set<string>()])),
);

const titleOf = (list: string): string => TITLES.get(list) ?? `listof${list}name`;

function featuresOf(latex: Latex, list: string): Set<string> {
  const features = lists(latex).get(list) ?? new Set<string>();
  lists(latex).set(list, features);
  return features;
}

function setFeatures(latex: Latex, list: string, given: string, isOn: boolean): void {
  const features = featuresOf(latex, list);
  const { topHeadings } = headingSettings(latex);
  for (const feature of splitOptions(given)) {
    features[isOn ? 'add' : 'delete'](feature);
    if (!/^(?:totoc|numbered)$/.test(feature))
      latex.leaveOut(`the feature "${feature}" of a list of contents`, 'look');
    else if (isOn) topHeadings.set(titleOf(list), feature === 'totoc' ? 'listed' : 'numbered');
    else topHeadings.delete(titleOf(list));
  }
}

function addList(latex: Latex, list: string, hasHeading: boolean, title?: Tokens): void {
  const name = titleOf(list);
  latex.engine.grouped(() => {
    if (title) latex.setMacro(name, title);
    if (!hasHeading) return;
    if (latex.isDefined(`tb@${list}@head`))
      latex.run([cs(`tb@${list}@head`), ...braced([cs(name)])]);
    else addTopHeading(latex, name);
  });
  const depth = counterValue(latex, 'tocdepth');
  latex.tree.block({ type: 'contents', list, depth, children: [] });
}

function defineFloats(latex: Latex, type: string, settings: Settings): void {
  const around = (begin: () => () => void): (() => void) => {
    const end = begin();
    latex.push(settings.tokens('atbegin') ?? []);
    return () => {
      latex.run(settings.tokens('atend') ?? []);
      end();
    };
  };
  for (const star of settings.isOn('float') ? ['', '*'] : []) {
    latex.defineEnvironment(type + star, ['optionalString'], (placement) =>
      around(() => beginFloat(latex, type, placement ?? settings.string('floatpos'), star !== '')),
    );
  }
  if (settings.isOn('nonfloat'))
    latex.defineEnvironment(`${type}-`, [], () => around(() => beginFloat(latex, type, 'H')));
}

function declareList(latex: Latex, list: string, settings: Settings): void {
  const type = settings.string('type') ?? list;
  const types = settings.string('types') ?? `${type}s`;
  const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  setFeatures(latex, list, settings.string('setup') ?? '', true);
  latex.setMacro(`${type}name`, settings.tokens('name') ?? capitalised(type));
  latex.setMacro(`list${type}name`, settings.tokens('listname') ?? `List of ${capitalised(types)}`);
  latex.setMacro(titleOf(list), [cs(`list${type}name`)]);
  latex.setMacro(`ext@${type}`, list);
  latex.defineCommand(`listof${types}`, [], () => addList(latex, list, true));
  if (!latex.isDefined(`c@${type}`)) defineCounter(latex, type);
  const within = settings.string('counterwithin');
  if (within) latex.run(`\\counterwithin{${type}}{${within}}`);
  latex.defineMacros({
    [`${type}format`]: `\\@nameuse{${type}name}~\\@nameuse{the${type}}\\@nameuse{autodot}`,
    [`fnum@${type}`]: `\\@nameuse{${type}format}`,
  });
  defineFloats(latex, type, settings);
  leaveOutKeys(latex, 'a list of contents', settings.values.keys(), LIST_KEYS);
}

function installLists(latex: Latex): void {
  latex.defineCommand('addtotoclist', ['optional', 'string'], (_owner, list) => {
    featuresOf(latex, list);
  });
  latex.defineCommand('DeclareNewTOC', ['optional', 'string'], (keys, list) =>
    declareList(latex, list, Settings.of(latex, keys)),
  );
  latex.defineCommand('listoftoc', ['star', 'optional', 'string'], (star, title, list) =>
    addList(latex, list, !star, title),
  );
  latex.defineCommand('deftocheading', ['string', 'tokens'], (list, code) => {
    if (TITLES.has(list)) latex.leaveOut('\\deftocheading', 'look');
    latex.run('\\def', [cs(`tb@${list}@head`)], '#1', braced(code));
  });
  latex.defineCommand('doforeachtocfile', ['optional', 'tokens'], (_owner, code) => {
    const each = (list: string): Tokens => [
      cs('def'),
      cs('@currext'),
      ...braced(stringTokens(list)),
      ...code,
    ];
    const current = latex.string('\\@currext');
    latex.push(...[...lists(latex).keys()].map(each), `\\def\\@currext{${current}}`);
  });
  const choose = (isSo: boolean | undefined): Tokens => [cs(isSo ? '@firstoftwo' : '@secondoftwo')];
  for (const start of ['If', 'if']) {
    latex.defineExpandable(`${start}attoclist`, ['string'], (list) =>
      choose(lists(latex).has(list)),
    );
    latex.defineExpandable(`${start}tocfeature`, ['string', 'string'], (list, feature) =>
      choose(lists(latex).get(list)?.has(feature)),
    );
  }
}

function bindTocbasic(latex: Latex): void {
  installLists(latex);
  for (const [name, isOn] of Object.entries({ setuptoc: true, unsettoc: false })) {
    latex.defineCommand(name, ['string', 'string'], (list, features) =>
      setFeatures(latex, list, features, isOn),
    );
  }
  const hooks = 'BeforeTOCHead AfterTOCHead BeforeStartingTOC AfterStartingTOC addtoeachtocfile';
  for (const name of words(hooks)) {
    latex.defineCommand(name, ['optional', 'tokens'], (_list, code) =>
      latex.leaveOut(`\\${name}`, differenceWithout(latex, code)),
    );
  }
  latex.defineLeftOut(
    'DeclareTOCStyleEntry DeclareTOCStyleEntries',
    ['optional', 'tokens', 'tokens'],
    'look',
  );
  latex.defineCommand(
    'addxcontentsline',
    ['tokens', 'tokens', 'optional', 'tokens'],
    '\\IfArgIsEmpty{#3}{\\addcontentsline{#1}{#2}{#4}}{\\addcontentsline{#1}{#2}{\\numberline{#3}#4}}',
  );
  latex.defineMacros({
    'tocbasic@listhead': '\\@ifundefined{chapter}{\\section*}{\\chapter*}',
    'addtocentrydefault#1#2#3': '\\addxcontentsline{toc}{#1}[{#2}]{#3}',
    'ext@toc': 'toc',
    nonumberline: '',
  });
}

export const tocbasic: PackageEntry = {
  files: 'tocbasic.sty',
  state: 'bound',
  binding: bindTocbasic,
  requires: 'scrbase',
  leavesOut: 'The contents keep their layout.',
};
