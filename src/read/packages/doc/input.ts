// Reading a documented source as its own documentation.
import { basename } from 'node:path';
import type { Block, Link } from '../../../tree/types.ts';
import type { SourceFile } from '../../context.ts';
import { perDocument } from '../../latex/binding.ts';
import { beginDocument } from '../../latex/kernel/document.ts';
import { inputFile } from '../../latex/kernel/files.ts';
import { findTexFile } from '../../latex/kernel/find-file.ts';
import type { Latex } from '../../latex/latex.ts';
import { isDocumentedSource } from '../../latex/recovery/driver.ts';
import { tokenize } from '../../tex/source.ts';
import { Catcode } from '../../tex/tokens.ts';

const OWN_BEGINNING = /^%[ \t]*\\begin\{document\}/m;
const DATED_VERSION = /\[\s*(\d{4}[/-]\d\d[/-]\d\d[^\]]{0,300})\]/;
/** How far its version may stand from a `\ProvidesPackage`, when other files' lines come between. */
const VERSION_REACH = 1500;

/** A driver names its own file, which may since have been renamed or piped in. */
function findSource(latex: Latex, name: string): SourceFile | undefined {
  const { document, engine } = latex;
  const namesItself = engine.input.openFiles <= 1 && engine.catcode('%') !== Catcode.ignored;
  // Examples further down may show other drivers.
  const driver = document.text.split('\\end{document}', 1)[0] as string;
  const isOnlyInput = driver.match(/^[^%\n]*\\DocInput\b/gm)?.length === 1;
  const fallback =
    namesItself && isOnlyInput && isDocumentedSource(document) ? document : undefined;
  return findTexFile(latex, name) ?? fallback;
}

/** A broken `\iffalse` has let the driver be read as text. False if it has no end to skip to. */
function skipDriver({ engine }: Latex, file: SourceFile): boolean {
  const source = engine.input.directSource;
  if (source?.text !== file.text || engine.catcode('%') !== Catcode.ignored) return false;
  const rewind = source.bookmark();
  do {
    if (!source.restOfLine().includes('\\end{document}')) continue;
    source.skipLine();
    return true;
  } while (source.advanceLine());
  rewind();
  return false;
}

const linked = perDocument(() => new Set<string>());

/** In a site, a source that has a page of its own is linked to, once, in place of being read. */
function linkIfSetApart(latex: Latex, { path }: SourceFile): boolean {
  const url = latex.context.pageOfSource?.(path);
  if (url === undefined || linked(latex).has(url)) return url !== undefined;
  linked(latex).add(url);
  beginDocument(latex);
  const link: Link = { type: 'link', url, children: [{ type: 'text', value: basename(path) }] };
  const children: Block[] = [{ type: 'paragraph', children: [link] }];
  latex.tree.block({ type: 'group', role: 'source', children });
  return true;
}

/** Whether to leave out the implementation, which the source says starts here. */
export function skipsImplementation(latex: Latex): boolean {
  const { usersPart } = latex.context;
  if (usersPart) usersPart.isMarked = true;
  return usersPart !== undefined || !latex.flag('doc@implementation');
}

export function docInput(latex: Latex, name: string): void {
  const { engine } = latex;
  const file = findSource(latex, name);
  if (!file) return latex.report('missing-file', { name });
  if (skipDriver(latex, file) || linkIfSetApart(latex, file)) return;
  if (!OWN_BEGINNING.test(file.text)) beginDocument(latex);
  const percent = engine.catcode('%');
  engine.setCatcode('%', Catcode.ignored);
  inputFile(latex, file, () => engine.setCatcode('%', percent));
}

/** The version that the document's own code gives a file that it holds. */
function statedVersion({ text }: SourceFile, fileName: string): string | undefined {
  const names = new Set([fileName, basename(fileName).replace(/\.\w+$/, '')]);
  for (const match of text.matchAll(/\\Provides(?:Package|Class|File)\s*\{([^{}\n]*)\}/g)) {
    if (!names.has(match[1] as string)) continue;
    const following = text.slice(match.index, match.index + VERSION_REACH);
    const version = DATED_VERSION.exec(following.replace(/^%<[^>\n]*>|%.*/gm, ''))?.[1];
    if (version) return version.replace(/\s+/g, ' ');
  }
  return undefined;
}

/** Sets `\filedate`, `\fileversion` and `\fileinfo` from a date, a version and the rest. */
export function setFileInfo(latex: Latex, info: string): void {
  const [date = '?', version = '?', ...rest] = info.split(' ').filter(Boolean);
  const fields = { filedate: date, fileversion: version, fileinfo: rest.join(' ') };
  for (const [name, value] of Object.entries(fields))
    latex.setMacro(name, tokenize(value.replace(/(?<!\\)[_&#%]/g, '\\$&')));
}

function getFileInfo(latex: Latex, name: string): void {
  const recorded = latex.isDefined(`ver@${name}`)
    ? latex.string(`\\csname ver@${name.replace(/[\\{}%#]/g, '')}\\endcsname`)
    : '';
  // A binding has no version of its own, and the document may be that package's source.
  const stated =
    recorded === '' || latex.registry.entryFor(name)
      ? statedVersion(latex.document, name)
      : undefined;
  latex.setMacro('filename', name);
  setFileInfo(latex, stated ?? recorded);
}

export function installInput(latex: Latex): void {
  latex.defineCommand('DocInput', ['string'], (name) => docInput(latex, name));
  latex.defineCommand('GetFileInfo', ['string'], (name) => getFileInfo(latex, name));
  latex.defineFlags('doc@implementation', true);
  latex.defineCommand('MaybeStop', ['tokens'], (ending) => {
    if (skipsImplementation(latex)) return latex.push(ending, '\\endinput');
    latex.setMacro('Finale', [...ending, ...tokenize('\\check@checksum')], true);
    latex.run('\\init@checksum');
  });
  latex.defineMacros({
    MakePercentIgnore: '\\catcode37=9\\relax',
    MakePercentComment: '\\catcode37=14\\relax',
    AlsoImplementation: '\\doc@implementationtrue',
    OnlyDescription: '\\doc@implementationfalse',
    StopEventually: '\\MaybeStop',
    Finale: '',
  });
}
