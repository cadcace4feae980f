import type { Registry } from '../../latex/binding.ts';
import { docstrip } from './docstrip.ts';
import { latex2man } from './latex2man.ts';
import { lgrind } from './lgrind.ts';
import { literate } from './literate.ts';
import { programming } from './programming.ts';
import { standard } from './standard.ts';
import { typesetting } from './typesetting.ts';

/** Every class and package that has a binding. */
export const registries: readonly Registry[] = [
  standard,
  literate,
  lgrind,
  latex2man,
  docstrip,
  typesetting,
  programming,
];
