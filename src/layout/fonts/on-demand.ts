import * as foundFaces from './found-faces.ts';

export const loadFoundFaces = (): typeof foundFaces => foundFaces;
