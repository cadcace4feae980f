import { writeHtml } from '../../write/html/index.ts';
import { themeFor } from '../theme.ts';
import { oneOutput, type Writer } from './output.ts';

export const html: Writer = (tree, file, options) =>
  oneOutput('html', file, writeHtml(tree, { theme: themeFor(options, file), file }));
