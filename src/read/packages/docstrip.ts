import { VFile } from 'vfile';
import { installDocstrip } from '../installer/binding.ts';
import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

/**
 * `\input docstrip` in a source that is being typeset. Its files go to the reader's memory. Faults
 * in extraction are left to `extract` and `check`, and `\endbatchfile` does not end the document.
 */
function bindDocstrip({ engine }: Latex): void {
  function deliver(path: string, produce: () => string | undefined): void {
    const text = produce();
    if (text !== undefined) engine.host.keepFile(path, text);
  }
  installDocstrip(engine, { file: new VFile(), deliver }, () => {});
}

export const docstrip: PackageEntry = {
  files: 'docstrip.tex l3docstrip.tex',
  state: 'bound',
  binding: bindDocstrip,
};
