import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAME = 'sidehead';
const MANIFEST = /"name":\s*"sidehead"/;
let root: string | undefined;

function isPackage(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  return existsSync(manifest) && MANIFEST.test(readFileSync(manifest, 'utf8'));
}

/** Above this code; or, if a program has bundled it, among that program's packages. */
function findRoot(): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    const found = [folder, join(folder, 'node_modules', NAME)].find(isPackage);
    if (found !== undefined) return found;
    if (dirname(folder) === folder)
      throw new Error(`Sidehead's fonts and themes are not found: install the package "${NAME}"`);
  }
}

/** A path inside the installed package, the same from the sources and from a bundle. */
export function packagePath(...parts: string[]): string {
  return join((root ??= findRoot()), ...parts);
}
