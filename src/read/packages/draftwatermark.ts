import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindDraftwatermark(latex: Latex): void {
  latex.ignore('SetWatermarkText SetWatermarkScale SetWatermarkLightness SetWatermarkAngle', [
    'tokens',
  ]);
  latex.ignore('SetWatermarkColor', ['optional', 'tokens']);
}

export const draftwatermark: PackageEntry = {
  files: 'draftwatermark.sty',
  state: 'bound',
  binding: bindDraftwatermark,
};
