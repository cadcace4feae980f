import { fontFiles } from '../../read/files/font-files.ts';
import { writePdf } from '../../write/pdf/index.ts';
import { fixedDate } from '../options.ts';
import { themeFor } from '../theme.ts';
import { oneOutput, type Writer } from './output.ts';

export const pdf: Writer = (tree, file, options, isLastUse) => {
  const date = options.date ?? fixedDate() ?? new Date();
  const theme = themeFor(options, file);
  return oneOutput(
    'pdf',
    file,
    writePdf(tree, { theme, file, date, fontFiles: fontFiles(options), isLastUse }),
  );
};
