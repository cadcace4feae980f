import * as measuring from '../../../layout/measure.ts';

export const loadMeasuring = (): typeof measuring => measuring;
