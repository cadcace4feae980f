import type { PackageEntry } from '../latex/binding.ts';
import { basedOn } from './standard-classes.ts';

export const proc: PackageEntry = {
  files: 'proc.cls',
  state: 'bound',
  binding: basedOn('article', undefined, ['twocolumn']),
};
