import { writeMan } from '../../write/man/index.ts';
import { fixedDate } from '../options.ts';
import type { Writer } from './output.ts';

export const man: Writer = (tree, file, options) =>
  writeMan(tree, { file, date: options.date ?? fixedDate() }).map(({ name, section, text }) => ({
    format: 'man',
    name: `${name}.${section}`,
    value: text,
  }));
