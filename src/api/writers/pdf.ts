import { writePdf } from '../../write/pdf/index.ts';
import { fixedDate } from '../options.ts';
import { themeFor } from '../theme.ts';
import { oneOutput, type Writer } from './output.ts';

export const pdf: Writer = (tree, file, options) => {
  const date = options.date ?? fixedDate() ?? new Date();
  return oneOutput('pdf', file, writePdf(tree, { theme: themeFor(options, file), file, date }));
};
