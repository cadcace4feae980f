import * as machine from '../../../layout/fonts/machine/index.ts';

export const loadMachineFonts = (): typeof machine => machine;
