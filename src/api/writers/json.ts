import { oneOutput, type Writer } from './output.ts';

export const json: Writer = (tree, file) => oneOutput('json', file, `${JSON.stringify(tree)}\n`);
