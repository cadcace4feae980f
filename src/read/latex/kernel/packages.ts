import type { Place } from '../../../messages/report.ts';
import type { Tokens } from '../../tex/tokens.ts';
import { perDocument, words, type PackageEntry } from '../binding.ts';
import { askForEngineOfPackage, withoutNeedlessLua } from '../engine-choice.ts';
import type { Latex } from '../latex.ts';
import { leaveOutKeys } from '../left-out.ts';
import { nameTokens } from '../name-tokens.ts';
import { packageName } from '../registry.ts';
import { nearestClass, usualPackages } from '../recovery/signs.ts';
import { showWholeExample } from '../recovery/examples.ts';
import { findFile } from './find-file.ts';
import { isRunningFile, runForeignFile } from '../unbound/run-file.ts';
import {
  noteBoundCommands,
  reportUnusedChanges,
  restoreBoundCommands,
} from '../unbound/replaced-commands.ts';
import { defineInternals } from './internals/index.ts';
import { fileHooks } from './file-hooks.ts';
import { enterIncludedDocument, includedDocuments } from './included-documents.ts';
import { hookTokens, onHook } from './hooks.ts';
import { offerSource } from '../unbound/beyond-binding.ts';
import type { PackageRequest } from './options.ts';
import { optionState, passOptions, publishOptions, splitOptions, withPackage } from './options.ts';
import { askOfText } from '../watched-text.ts';

/** The files that have been asked for, by name with extension. */
const loaded = perDocument(() => new Set<string>());

/** What to load in place of a file, or what to run instead of loading it. */
const substitutes = perDocument(() => new Map<string, string | Tokens>());

export function isLoaded(latex: Latex, fileName: string): boolean {
  return loaded(latex).has(fileName);
}

/** Only a document that can spell internals can redefine a command in terms of them. */
const usesInternals = perDocument((latex) =>
  askOfText(latex, (text) => /\\makeatletter|\\catcode\W{1,3}@/.test(text)),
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
  if (entry.options) leaveOutKeys(latex, fileName.slice(0, -4), options, entry.options);
  entry.binding?.(latex, options);
  if (entry.internals) defineInternals(latex, entry.internals);
}

/** A binding follows its package as it is today. A stand-in has no date unless it states one. */
function versionOf(latex: Latex, { state, version }: PackageEntry): string {
  const date = version ?? (state === 'stand-in' ? undefined : latex.string('\\fmtversion'));
  return date === undefined ? '' : `${date.replaceAll('-', '/')} v0 built into Sidehead`;
}

/** Runs the binding, the real file, or both if the file breaks. False if neither can be had. */
function runBest(latex: Latex, request: PackageRequest): boolean {
  const fileName = `${request.name}.${request.extension}`;
  const entry = latex.registry.entryFor(fileName);
  const file = entry && entry.state !== 'stand-in' ? undefined : findFile(latex, fileName);
  if (file && latex.registry.stage('adopt').some((adopt) => adopt(latex, file))) return true;
  if (file && runForeignFile(latex, file, entry !== undefined)) {
    entry?.amend?.(latex);
    return true;
  }
  if (!entry) return file !== undefined;
  if (!file) latex.setMacro(`ver@${fileName}`, nameTokens(versionOf(latex, entry)), true);
  bind(latex, entry, fileName, request.options);
  if (!file && entry.state !== 'inert') offerSource(latex, request);
  if (latex.filters.isDiverted || usesInternals(latex)) noteBoundCommands(latex);
  return true;
}

/** A source may run its package's first lines before its driver, which does not load the package. */
const namedOnly = perDocument(() => new Set<string>());

const upgraded = perDocument(() => new Set<string>());

/** Runs the real file of a library that a package asks for, in place of its binding or on top of it. */
function loadRealLibrary(latex: Latex, name: string, given: readonly string[]): void {
  const fileName = `${name}.sty`;
  const entry = latex.registry.entryFor(fileName);
  if (!entry?.isRealForPackages || upgraded(latex).has(fileName)) return;
  upgraded(latex).add(fileName);
  const file = findFile(latex, fileName);
  if (!file) return;
  loaded(latex).add(fileName);
  // Such a file tells by this macro whether it has been read before.
  latex.engine.define(`ver@${fileName}`, undefined, true);
  const options = passOptions(latex, fileName, given);
  withPackage(latex, { name, extension: 'sty', options }, () => {
    if (runForeignFile(latex, file, true)) entry.amend?.(latex);
    else entry.binding?.(latex, options);
  });
  if (!latex.isDefined(`ver@${fileName}`)) latex.setMacro(`ver@${fileName}`, '', true);
}

/** Loads a file once. False if neither a binding nor the file can be had. */
function load(latex: Latex, name: string, extension: string, given: readonly string[]): boolean {
  const fileName = `${name}.${extension}`;
  const substitute = substitutes(latex).get(fileName);
  if (typeof substitute === 'object') latex.run(substitute);
  if (
    typeof substitute === 'object' ||
    isLoaded(latex, fileName) ||
    (latex.isDefined(`ver@${fileName}`) && !namedOnly(latex).has(fileName))
  )
    return true;
  askForEngineOfPackage(latex, name);
  loaded(latex).add(fileName);
  const options = passOptions(latex, fileName, given);
  latex.setMacro(`ver@${fileName}`, '', true);
  latex.setMacro('@filelist', nameTokens([...loaded(latex)].join(',')), true);
  const kind = extension === 'cls' ? 'class' : 'package';
  latex.run(hookTokens(latex, `${kind}/before`), hookTokens(latex, `${kind}/${name}/before`));
  const hooks = fileHooks(latex, fileName);
  latex.run(hooks.before);
  const request = { name: substitute?.replace(/\.\w+$/, '') ?? name, extension, options };
  let isFound = false;
  withoutNeedlessLua(latex, name, () =>
    withPackage(latex, request, () => (isFound = runBest(latex, request))),
  );
  if (!isFound) for (const usual of usualPackages(latex)) loadPackage(latex, usual);
  latex.run(hooks.after);
  latex.run(hookTokens(latex, `${kind}/${name}/after`), hookTokens(latex, `${kind}/after`));
  return isFound;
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
  const isBound = latex.registry.entryFor(`${name}.cls`)?.state === 'bound';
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
  if (includedDocuments(latex).areExpected && enterIncludedDocument(latex)) return;
  if (showWholeExample(latex)) return;
  if (latex.phase !== 'start') {
    latex.report('second-class', { name });
    return void enterIncludedDocument(latex);
  }
  latex.phase = 'preamble';
  optionState(latex).global = options;
  publishOptions(latex, '@classoptionslist', '@raw@classoptionslist', options);
  for (const hook of ['begindocument/before', 'begindocument/end']) {
    onHook(latex, hook, () => restoreBoundCommands(latex));
  }
  onHook(latex, 'begindocument/end', () => reportUnusedChanges(latex));
  loadClass(latex, name, options);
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
    for (const name of splitOptions(names)) {
      if (isRunningFile(latex)) loadRealLibrary(latex, name, splitOptions(options));
      loadPackage(latex, name, splitOptions(options), place);
    }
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
    latex.defineCommand(`Provides${kind}`, ['string', 'optionalString'], (name, version = '') => {
      const { current } = optionState(latex);
      // A file's version is kept under the name that it was loaded by.
      const file = current && extension ? `${current.name}.${current.extension}` : name + extension;
      if (!current) namedOnly(latex).add(file);
      latex.setMacro(`ver@${file}`, nameTokens(version.replace(/\s+/g, ' ')), true);
    });
  }
  latex.ignore('NeedsTeXFormat', ['tokens', 'optional']);
  latex.ignore('DeclareRelease', ['tokens', 'tokens', 'tokens']);
  latex.ignore('DeclareCurrentRelease', ['tokens', 'tokens']);
  latex.defineCommand('@loadfile', ['string', 'string', 'string'], (list, name, extension) => {
    const options = splitOptions(list);
    if (extension === 'cls') loadClass(latex, name, options);
    else if (extension === 'sty') loadPackage(latex, name, options);
    else if (!load(latex, name, extension, options))
      latex.report('unknown-package', { name: `${name}.${extension}` });
  });
  latex.defineCommand(
    'declare@file@substitution',
    ['string', 'string'],
    (name, other) => void substitutes(latex).set(name, other),
  );
  latex.defineCommand(
    'disable@package@load',
    ['string', 'tokens'],
    (name, code) => void substitutes(latex).set(`${name}.sty`, code),
  );
  latex.defineCommand(
    'undeclare@file@substitution',
    ['string'],
    (name) => void substitutes(latex).delete(name),
  );
  latex.defineCommand(
    'reenable@package@load',
    ['string'],
    (name) => void substitutes(latex).delete(`${name}.sty`),
  );
}
