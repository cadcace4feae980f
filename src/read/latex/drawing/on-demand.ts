import * as drawing from './canvas.ts';
import * as ties from './ties.ts';

export const loadDrawing = (): typeof drawing => drawing;
export const loadTies = (): typeof ties => ties;
