// Where a document's files come from: memory, its own folders, those below, and the TeX tree.
import { basename } from 'node:path';
import type { SourceFile } from '../../context.ts';
import { extractableIn, OwnPackages } from '../../installer/own-package.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { textFor } from '../watched-text.ts';

/** Earlier runs of TeX leave these beside a document; everything in them is worked out afresh. */
export const AUXILIARY = /\.(aux|toc|lof|lot|idx|ind|glo|gls)$/;

/** What it costs to look for a file, in the engine's steps. */
const LOOKUP_WORK = 1000;

const ownPackages = perDocument((latex) => {
  const text = textFor(latex, (whole) => extractableIn(whole, latex.document.path));
  return new OwnPackages(text, latex.context);
});
const distantFiles = perDocument(() => new Map<string, SourceFile | string | undefined>());

/** A file that an installer would make, or the path of one below or in the tree. */
function findDistant(latex: Latex, name: string): SourceFile | string | undefined {
  const known = distantFiles(latex);
  if (known.has(name)) return known.get(name);
  const { files } = latex.context;
  const isPlain = name.includes('.') && !/^[./\\]|^\w:/.test(name);
  // A package that documents itself is seldom there until its installer has been run.
  const found = isPlain
    ? (ownPackages(latex).find(name) ??
      files.below?.(name) ??
      ownPackages(latex).findBelow(name) ??
      files.installed?.(name, name.endsWith('.bib') ? 'bibtex' : 'tex'))
    : undefined;
  known.set(name, found);
  return found;
}

/** A file by its exact name, from memory or from the document's own folders. */
export function findNearFile(latex: Latex, name: string): SourceFile | undefined {
  const kept = latex.memoryFiles.get(name);
  if (kept !== undefined) return { path: name, text: kept };
  if (name === basename(latex.document.path)) return latex.document;
  if (name === '' || AUXILIARY.test(name)) return undefined;
  const { engine } = latex;
  const file = latex.context.files.readText(name, engine.input.place, latex.encoding);
  if (file) engine.allowFor(file.text, file.path);
  engine.spendAtOnce(LOOKUP_WORK + (file?.text.length ?? 0));
  return file;
}

/** Whether a file that has been found comes from the TeX tree. */
export function isInstalled(latex: Latex, { path }: SourceFile): boolean {
  const name = basename(path);
  const found = distantFiles(latex).get(name);
  return typeof found === 'string' && found !== latex.context.files.below?.(name);
}

/** A file by its exact name, from wherever it can be had. */
export function findFile(latex: Latex, name: string): SourceFile | undefined {
  const near = findNearFile(latex, name);
  if (near || AUXILIARY.test(name) || latex.context.files.wasRefused?.(name)) return near;
  const distant = findDistant(latex, name);
  return typeof distant === 'string' ? findNearFile(latex, distant) : distant;
}

function isNear(latex: Latex, name: string): boolean {
  return latex.memoryFiles.has(name) || (!AUXILIARY.test(name) && latex.context.files.exists(name));
}

/** The folders that `\input@path` lists, each in braces. */
function inputPaths(latex: Latex): string[] {
  if (!latex.isDefined('input@path')) return [];
  return latex.string('\\input@path').match(/(?<=\{)[^{}]+(?=\})/g) ?? [];
}

/** The name under which TeX finds a file, trying `.tex` first. */
export function texFileName(latex: Latex, name: string): string | undefined {
  const names = [`${name}.tex`, name];
  latex.engine.spend(LOOKUP_WORK);
  return (
    names.find((each) => isNear(latex, each)) ??
    inputPaths(latex)
      .flatMap((folder) => names.map((each) => folder + each))
      .find((each) => isNear(latex, each)) ??
    (AUXILIARY.test(name) ? undefined : names.find((each) => findDistant(latex, each)))
  );
}

export function findTexFile(latex: Latex, name: string): SourceFile | undefined {
  const withTex = `${name}.tex`;
  const { files } = latex.context;
  // Behind a link that leads out of bounds, only the full name is found, and so refused.
  const isBarred = files.outsideFolder?.(withTex) && !files.outsideFolder(name);
  return findFile(latex, texFileName(latex, name) ?? (isBarred ? withTex : name));
}
