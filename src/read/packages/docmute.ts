import type { PackageEntry } from '../latex/binding.ts';
import { includedDocuments } from '../latex/kernel/included-documents.ts';

export const docmute: PackageEntry = {
  files: 'docmute.sty',
  state: 'bound',
  binding: (latex) => void (includedDocuments(latex).areExpected = true),
};
