import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

function bindBbding(latex: Latex): void {
  defineSymbols(
    latex,
    `Checkmark ✓ CheckmarkBold ✔ checkmark ✓ XSolid ✕ XSolidBrush ✗ HandRight ☞ HandLeft ☜
      leftpointright ☞ rightpointleft ☜ FiveStar ★ Envelope ✉ carriagereturn ↵`,
  );
}

export const bbding: PackageEntry = {
  files: 'bbding.sty dingbat.sty',
  state: 'bound',
  binding: bindBbding,
};
