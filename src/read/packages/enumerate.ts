import type { PackageEntry } from '../latex/binding.ts';
import { beginList } from '../latex/kernel/lists.ts';
import type { Latex } from '../latex/latex.ts';
import { configureKind, makeRoomFor, type ListKind } from '../latex/lists/kinds.ts';
import { labelFromSample, setNumbering } from '../latex/lists/labels.ts';
import type { Tokens } from '../tex/tokens.ts';

export function configure(
  latex: Latex,
  kind: ListKind,
  sample: Tokens | undefined,
): string | undefined {
  const counter = configureKind(latex, kind);
  if (!sample) return counter;
  const { label, number } = labelFromSample(sample);
  if (counter) setNumbering(latex, counter, label, number);
  else latex.setMacro('@itemlabel', sample);
  makeRoomFor(latex, sample);
  return counter;
}

export function defineList(latex: Latex, name: string, kind: ListKind, spacing = ''): void {
  latex.defineEnvironment(name, ['optional'], (sample) =>
    beginList(latex, kind, () => {
      configure(latex, kind, sample);
      latex.run(spacing);
    }),
  );
}

function bindEnumerate(latex: Latex): void {
  defineList(latex, 'enumerate', 'enumerate');
}

export const enumerate: PackageEntry = {
  files: 'enumerate.sty',
  state: 'bound',
  binding: bindEnumerate,
};
