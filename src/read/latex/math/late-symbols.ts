import type { Meaning } from '../../tex/meanings.ts';
import { perDocument } from '../binding.ts';

/**
 * A package with thousands of symbols is asked for one only when a formula uses an undefined name,
 * so that a document is free to define those names for itself.
 */
export const lateSymbols = perDocument(
  (): { find?: (name: string) => Meaning | undefined } => ({}),
);
