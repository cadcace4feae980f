// Which addresses a writer may make into links.
import type { VFile } from 'vfile';
import { report } from '../messages/report.ts';
import type { Position } from './types.ts';

/** Fewer than a web page has: a PDF viewer hands an address straight to another program. */
export const PDF_SCHEMES = ['http', 'https', 'ftp', 'ftps', 'mailto', 'news', 'tel'];

/** Whether an address is relative or has one of the schemes. Any other is reported. */
export function checkScheme(
  url: string,
  schemes: readonly string[],
  file: VFile,
  position: Position | undefined,
): boolean {
  // Browsers skip blanks and control characters before they read the scheme.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\0- ]/g, ''))?.[1]?.toLowerCase();
  if (scheme === undefined || schemes.includes(scheme)) return true;
  report(file, 'unsafe-link', { scheme, schemes: schemes.join(', ') }, position);
  return false;
}
