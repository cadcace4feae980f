import type { Place } from '../../../messages/report.ts';
import { stringTokens } from '../../tex/tokens.ts';
import { perDocument, words, type PackageEntry } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { packageName } from '../registry.ts';
import { nearestClass, usualPackages } from '../recovery/signs.ts';
import { showWholeExample } from '../recovery/examples.ts';
import { jobName } from './files.ts';
import { findFile } from './find-file.ts';
import { noteBoundCommands, restoreBoundCommands, runForeignFile } from '../unbound/run-file.ts';
import { hookTokens, onHook } from './hooks.ts';
import { backWithSource } from '../unbound/beyond-binding.ts';
import { splitOptions, optionState, withPackage } from './options.ts';

/** The files that have been asked for, by name with extension. */
const loaded = perDocument(() => new Set<string>());

/** Newer than any date that a document asks for. */
const BINDING_VERSION = '2026/01/01 v9.9 Sidehead binding';

export function isLoaded(latex: Latex, fileName: string): boolean {
  return loaded(latex).has(fileName);
}

/** Only a document that can spell internals can redefine a command in terms of them. */
const usesInternals = perDocument((latex) =>
  /\\makeatletter|\\catcode\W{1,3}@/.test(latex.document.text),
);

function bind(
  latex: Latex,
  entry: PackageEntry,
  fileName: string,
  options: readonly string[],
): void {
  if (!words(entry.files).includes(fileName))
    return loadPackage(latex, packageName(entry), options);
  if (entry.requires) loadPackages(latex, entry.requires);
  entry.binding?.(latex, options);
}

/** Loads a file once. False if neither a binding nor the file can be had. */
function load(latex: Latex, name: string, extension: string, given: readonly string[]): boolean {
  const fileName = `${name}.${extension}`;
  if (isLoaded(latex, fileName)) return true;
  loaded(latex).add(fileName);
  const { passed } = optionState(latex);
  const options = [...(passed.get(fileName) ?? []), ...given];
  passed.set(fileName, options);
  latex.setMacro(`opt@${fileName}`, options.join(','), true);
  const entry = latex.registry.entryFor(fileName);
  const file = entry ? undefined : findFile(latex, fileName);
  latex.setMacro(`ver@${fileName}`, entry ? BINDING_VERSION : '', true);
  const kind = extension === 'cls' ? 'class' : 'package';
  latex.run(
    hookTokens(latex, `file/${fileName}/before`),
    hookTokens(latex, `${kind}/${name}/before`),
  );
  withPackage(latex, { name, extension, options }, () => {
    if (entry) bind(latex, entry, fileName, options);
    else if (file && !latex.registry.stage('adopt').some((adopt) => adopt(latex, file))) {
      runForeignFile(latex, file);
    }
  });
  if (entry && name === jobName(latex)) backWithSource(latex, { name, extension, options });
  if (!entry && !file) for (const usual of usualPackages(latex)) loadPackage(latex, usual);
  if (entry && (latex.filters.isDiverted || usesInternals(latex))) noteBoundCommands(latex);
  latex.run(
    hookTokens(latex, `file/${fileName}/after`),
    hookTokens(latex, `${kind}/${name}/after`),
  );
  return entry !== undefined || file !== undefined;
}

export function loadPackage(
  latex: Latex,
  name: string,
  options: readonly string[] = [],
  place?: Place,
): void {
  if (!load(latex, name, 'sty', options)) latex.report('unknown-package', { name }, place);
}

/** Loads packages, named in a list. */
export function loadPackages(latex: Latex, names: string): void {
  for (const name of words(names)) loadPackage(latex, name);
}

function hasStandardClass(latex: Latex): boolean {
  return ['article', 'report', 'book'].some((standard) => isLoaded(latex, `${standard}.cls`));
}

export function loadClass(latex: Latex, name: string, options: readonly string[] = []): void {
  const isBound = latex.registry.entryFor(`${name}.cls`) !== undefined;
  const file = isBound ? undefined : findFile(latex, `${name}.cls`);
  const loadNearest = (): string => {
    const nearest = nearestClass(latex, file?.text ?? '');
    if (!hasStandardClass(latex)) load(latex, nearest, 'cls', options);
    return nearest;
  };
  // A class that builds on no other gets one beneath it, for what it defines in ways that fail here.
  if (file && !file.text.includes('\\LoadClass')) loadNearest();
  const isFound = load(latex, name, 'cls', options);
  if (hasStandardClass(latex)) return;
  const nearest = loadNearest();
  if (!isFound) latex.report('unknown-class', { name, nearest });
}

/** The options of LaTeX 2.09 that belong to the class; any other names a style file. */
const CLASS_OPTION =
  /^(1[012]pt|(one|two)(side|column)|(no)?titlepage|draft|final|fleqn|leqno|openbib|landscape|\w+paper|open(right|any))$/;

export function beginClass(latex: Latex, name: string, options: readonly string[]): void {
  if (showWholeExample(latex)) return;
  if (latex.phase !== 'start') return latex.report('second-class', { name });
  latex.phase = 'preamble';
  optionState(latex).global = options;
  latex.setMacro('@classoptionslist', options.join(','), true);
  onHook(latex, 'begindocument/before', () => restoreBoundCommands(latex, true));
  loadClass(latex, name, options);
}

function installTests(latex: Latex): void {
  const digits = (date: string): number =>
    Number(/\d{4}\D\d\d\D\d\d/.exec(date)?.[0].replace(/\D/g, '') ?? 0);
  const version = (fileName: string): string =>
    isLoaded(latex, fileName) ? latex.string(`\\csname ver@${fileName}\\endcsname`) : '';
  const branches = ['tokens', 'tokens'] as const;
  for (const [kind, extension] of [
    ['package', 'sty'],
    ['class', 'cls'],
  ] as const) {
    latex.defineExpandable(`@if${kind}loaded`, ['string', ...branches], (name, yes, no) =>
      isLoaded(latex, `${name}.${extension}`) ? yes : no,
    );
    latex.defineExpandable(
      `@if${kind}later`,
      ['string', 'string', ...branches],
      (name, date, yes, no) => (digits(version(`${name}.${extension}`)) >= digits(date) ? yes : no),
    );
    latex.defineExpandable(
      `@if${kind}with`,
      ['string', 'string', ...branches],
      (name, wanted, yes, no) => {
        const options = optionState(latex).passed.get(`${name}.${extension}`) ?? [];
        return splitOptions(wanted).every((option) => options.includes(option)) ? yes : no;
      },
    );
    const title = kind === 'package' ? 'Package' : 'Class';
    latex.alias(`If${title}LoadedTF`, `@if${kind}loaded`);
    latex.defineMacros({
      [`If${title}LoadedT#1#2`]: `\\@if${kind}loaded{#1}{#2}{}`,
      [`If${title}LoadedF#1`]: `\\@if${kind}loaded{#1}{}`,
    });
    latex.alias(`If${title}AtLeastTF`, `@if${kind}later`);
    latex.alias(`If${title}LoadedWithOptionsTF`, `@if${kind}with`);
  }
  latex.defineExpandable('@ifl@t@r', ['string', 'string', ...branches], (date, wanted, yes, no) =>
    digits(date) >= digits(wanted) ? yes : no,
  );
  latex.defineMacros({ IfFormatAtLeastTF: '\\@ifl@t@r\\fmtversion' });
}

export function installPackages(latex: Latex): void {
  const kinds = ['optionalString', 'string', 'optional'] as const;
  const currentOptions = (): readonly string[] => optionState(latex).current?.options ?? [];
  latex.defineCommand('documentclass', kinds, (options = '', name) =>
    beginClass(latex, name, splitOptions(options)),
  );
  latex.defineCommand('documentstyle', kinds, (list = '', name) => {
    const options = splitOptions(list);
    latex.setFlag('@compatibility', true, true);
    beginClass(latex, name, options);
    for (const option of options) if (!CLASS_OPTION.test(option)) loadPackage(latex, option);
  });
  latex.defineCommand('usepackage', ['optionalString', 'string'], (options = '', names) => {
    // Looking for a date may take reading on to another line.
    const { place } = latex.engine.input;
    latex.read(['optional']);
    for (const name of splitOptions(names)) loadPackage(latex, name, splitOptions(options), place);
  });
  latex.alias('RequirePackage', 'usepackage');
  latex.defineCommand('LoadClass', kinds, (options = '', name) =>
    loadClass(latex, name, [...splitOptions(options), ...optionState(latex).global]),
  );
  latex.defineCommand('LoadClassWithOptions', ['string', 'optional'], (name) =>
    loadClass(latex, name, currentOptions()),
  );
  latex.defineCommand('RequirePackageWithOptions', ['string', 'optional'], (name) =>
    loadPackage(latex, name, currentOptions()),
  );
  for (const [kind, extension] of Object.entries({ Package: '.sty', Class: '.cls', File: '' })) {
    latex.defineCommand(`Provides${kind}`, ['string', 'optionalString'], (name, version = '') =>
      latex.setMacro(`ver@${name}${extension}`, stringTokens(version.replace(/\s+/g, ' ')), true),
    );
  }
  latex.ignore('NeedsTeXFormat', ['tokens', 'optional']);
  latex.ignore('DeclareRelease', ['tokens', 'tokens', 'tokens']);
  latex.ignore('DeclareCurrentRelease', ['tokens', 'tokens']);
  latex.ignore('DocumentMetadata', ['tokens']);
  installTests(latex);
}
