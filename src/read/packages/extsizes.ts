import type { PackageEntry } from '../latex/binding.ts';
import { basedOn } from './standard-classes.ts';

export const extarticle: PackageEntry = {
  files: 'extarticle.cls',
  state: 'bound',
  binding: basedOn('article'),
};

export const extreport: PackageEntry = {
  files: 'extreport.cls',
  state: 'bound',
  binding: basedOn('report'),
};

export const extbook: PackageEntry = {
  files: 'extbook.cls',
  state: 'bound',
  binding: basedOn('book'),
};
