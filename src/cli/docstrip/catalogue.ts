import { relative, sep } from 'node:path';
import { VFile } from 'vfile';
import { readCatalogue } from '../../docstrip/tcl/catalogue.ts';
import {
  packageIndex,
  tclModules,
  type Ambles,
  type CataloguedSource,
} from '../../docstrip/tcl/packages.ts';
import { decode } from '../../read/input/decode.ts';
import { findEncoding } from '../../read/input/encodings.ts';
import { exactText, readExactly } from '../../read/installer/exact-text.ts';
import { UsageError } from '../arguments.ts';
import type { Verbosity } from '../print.ts';
import { placeGenerated, type Placement } from './place.ts';
import { namedFile, reporting } from './source.ts';

export interface CatalogueRequest extends Omit<Placement, 'sources'>, Verbosity, Ambles {
  guards: string[];
  encoding?: string;
  /** Writes one pkgIndex.tcl instead of modules. */
  index?: boolean;
}

function readSource(file: VFile, { guards, encoding, folder }: CatalogueRequest): CataloguedSource {
  const text = readExactly(file, encoding);
  const bytes = Buffer.from(file.value);
  function decodeFor(declared: string | undefined): string | undefined {
    if (declared !== undefined) return findEncoding(declared) && exactText(bytes, declared);
    // Tcl reads a module as UTF-8, so here stray bytes cannot be passed on.
    return /\p{Surrogate}/u.test(text) ? decode(bytes, { file: new VFile() }).text : text;
  }
  const path = relative(folder, file.path).split(sep);
  return { path, entries: readCatalogue(decodeFor, guards, file) };
}

export async function extractCatalogues(
  names: string[],
  request: CatalogueRequest,
): Promise<number> {
  if (names.includes('-')) throw new UsageError('--catalogue needs a file, not standard input');
  const sources: CataloguedSource[] = [];
  let status = 0;
  for (const name of names) {
    const file = await namedFile(name);
    status |= await reporting(file, request, async () => sources.push(readSource(file, request)));
  }
  // An index that lacks a package must not replace one that has it.
  if (request.index && status !== 0) return status;
  const generated = request.index
    ? [packageIndex(sources, request)]
    : sources.flatMap((source) => tclModules(source, request));
  const log = new VFile();
  const place = (): Promise<void> => placeGenerated(generated, { ...request, sources: names }, log);
  return status | (await reporting(log, request, place));
}
