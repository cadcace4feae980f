import { readFileSync } from 'node:fs';

/** A small package that is documented with l3doc. */
export const POND = readFileSync(new URL('../fixtures/pond.dtx', import.meta.url), 'utf8');
