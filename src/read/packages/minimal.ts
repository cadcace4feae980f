import type { PackageEntry } from '../latex/binding.ts';
import { basedOn } from './standard-classes.ts';

export const minimal: PackageEntry = {
  files: 'minimal.cls',
  state: 'bound',
  binding: basedOn('article'),
};
