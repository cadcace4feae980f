import { words, type PackageEntry, type Stages } from './binding.ts';

type Stage<Name extends keyof Stages> = NonNullable<Stages[Name]>;

/** The name that a document loads an entry by. */
export function packageName({ files }: PackageEntry): string {
  return files.slice(0, files.indexOf('.'));
}

/** The entries for classes and packages, by file name. */
export class Registry {
  readonly entries: readonly PackageEntry[];
  private byFile: Map<string, PackageEntry> | undefined;

  constructor(entries: readonly PackageEntry[]) {
    this.entries = entries;
  }

  /** The entry that has this file among its files or parts. */
  entryFor(fileName: string): PackageEntry | undefined {
    if (!this.byFile) {
      this.byFile = new Map();
      for (const entry of this.entries) {
        for (const name of words(`${entry.files} ${entry.parts ?? ''}`))
          this.byFile.set(name, entry);
      }
    }
    return this.byFile.get(fileName);
  }

  stage<Name extends keyof Stages>(name: Name): Stage<Name>[] {
    return this.entries
      .map((entry) => entry[name])
      .filter((step) => step !== undefined) as Stage<Name>[];
  }
}
