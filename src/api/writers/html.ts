import { writeFragment, writeHtml } from '../../write/html/index.ts';
import { themeFor } from '../theme.ts';
import { oneOutput, type Writer } from './output.ts';

export const html: Writer = (tree, file, options) => {
  const write = options.fragment ? writeFragment : writeHtml;
  return oneOutput('html', file, write(tree, { theme: themeFor(options, file), file }));
};
