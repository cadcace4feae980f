import * as driver from './driver.ts';

export const loadDriver = (): typeof driver => driver;
