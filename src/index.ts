export { convert, type Conversion, type ConvertOptions, type Input } from './api/convert.ts';
export type { Format, ListingChoices, ReadOptions, WriteOptions } from './api/options.ts';
export type { Output } from './api/writers/output.ts';
export {
  sideheadHast,
  sideheadHtml,
  sideheadJson,
  sideheadMan,
  sideheadParse,
  sideheadPdf,
  sideheadResolve,
} from './api/plugins.ts';
export { extract, type ExtractOptions } from './docstrip/extract.ts';
export type { MessageFormat } from './messages/format.ts';
export type { Message } from './messages/report.ts';
export type * from './tree/types.ts';
