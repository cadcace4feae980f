import * as svg from '../svg/index.ts';

export const loadSvg = (): typeof svg => svg;
