import type { PackageEntry } from '../latex/binding.ts';
import { keywords } from './svn.ts';

export const rcs: PackageEntry = {
  files: 'rcs.sty',
  state: 'stand-in',
  binding: keywords('RCS'),
};
