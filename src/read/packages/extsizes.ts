import type { PackageEntry } from '../latex/binding.ts';
import { basedOn } from './standard-classes.ts';

export const extarticle: PackageEntry = {
  files: 'extarticle.cls',
  state: 'bound',
  binding: basedOn('article'),
  leavesOut: 'The type is 10, 11 or 12 points.',
  options: { look: '8pt 9pt 14pt 17pt 20pt' },
};

export const extreport: PackageEntry = {
  files: 'extreport.cls',
  state: 'bound',
  binding: basedOn('report'),
  leavesOut: 'The type is 10, 11 or 12 points.',
  options: { look: '8pt 9pt 14pt 17pt 20pt' },
};

export const extbook: PackageEntry = {
  files: 'extbook.cls',
  state: 'bound',
  binding: basedOn('book'),
  leavesOut: 'The type is 10, 11 or 12 points.',
  options: { look: '8pt 9pt 14pt 17pt 20pt' },
};
