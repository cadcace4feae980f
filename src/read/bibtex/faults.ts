import type { VFile } from 'vfile';
import { report } from '../../messages/report.ts';
import type { Entry, Fault } from './database.ts';

/** BibTeX says nothing of the fields that its style does not use, such as `keywords`. */
const USED_FIELDS = `address author booktitle chapter crossref date doi edition editor howpublished
  institution journal journaltitle key location month note number organization pages publisher
  school series title type url volume year`;

export function reportFault(document: VFile, fault: Fault): void {
  const { file, line, kind, detail, field = '' } = fault;
  const place = { file, line, column: 1 };
  if (kind === 'undefined-string') report(document, 'bibliography-string', { name: detail }, place);
  else if (kind === 'repeated-entry' || kind === 'repeated-field') {
    const what = field ? `the field \`${field}\` of \`${detail}\`` : `the entry \`${detail}\``;
    report(document, 'bibliography-repeat', { what }, place);
  } else {
    const cause = kind === 'damaged' ? detail : `the strings in ${detail} make it too long`;
    report(document, 'damaged-bibliography', { cause }, place);
  }
}

export function reportEntryFaults(document: VFile, { faults = [] }: Entry): void {
  for (const fault of faults) {
    const isUsed = !fault.field || USED_FIELDS.split(/\s+/).includes(fault.field);
    if (isUsed) reportFault(document, fault);
  }
}
