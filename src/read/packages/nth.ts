import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindNth(latex: Latex): void {
  latex.defineMacros({
    'nth#1': String.raw`\number#1\@ordinalsuffix{\fpeval{#1-100*trunc(#1/100)}}`,
    '@ordinalsuffix#1': String.raw`\ifnum\fpeval{trunc(#1/10)}=1 th\else
        \ifcase\fpeval{#1-10*trunc(#1/10)} th\or st\or nd\or rd\else th\fi\fi`,
  });
}

export const nth: PackageEntry = {
  files: 'nth.sty',
  state: 'bound',
  binding: bindNth,
};
