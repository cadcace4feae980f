import * as drawing from './canvas.ts';

export const loadDrawing = (): typeof drawing => drawing;
