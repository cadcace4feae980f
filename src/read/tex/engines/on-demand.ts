import * as engines from './index.ts';

export const loadEngines = (): typeof engines => engines;
