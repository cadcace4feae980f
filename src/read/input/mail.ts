const FIELD = /^([A-Za-z][\w-]{0,60}):(?:\s|$)/;
const SENDER_FIELDS = /^(from|path|received|return-path|newsgroups|message-id)$/;
const OTHER_FIELDS = /^(subject|date|to)$/;

/** How many lines at the start are the headers of a mail or news message. */
export function headerLength(lines: readonly string[]): number {
  const envelope = /^(From \S+ .*\d\d:\d\d|Article:? \d)/.test((lines[0] ?? '').slice(0, 200));
  let sender = envelope;
  let other = false;
  let end = envelope ? 1 : 0;
  for (; end < lines.length; end++) {
    const line = lines[end] as string;
    const name = FIELD.exec(line)?.[1]?.toLowerCase();
    if (name === undefined && (end === 0 || !/^[ \t]+\S/.test(line))) break;
    sender ||= SENDER_FIELDS.test(name ?? '');
    other ||= OTHER_FIELDS.test(name ?? '');
  }
  return sender && other ? end : 0;
}

export interface Letter {
  bytes: Buffer;
  charset?: string;
}

const HEADER_BYTES = 64 * 1024;

function fromQuotedPrintable(text: string): Buffer {
  const raw = text.replace(/=(?:([\dA-F]{2})|\r?\n)/g, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '',
  );
  return Buffer.from(raw, 'latin1');
}

/** Undoes the transfer encoding that a mail message's headers name. Other files pass unchanged. */
export function openLetter(bytes: Buffer): Letter {
  const lines = bytes.toString('latin1', 0, HEADER_BYTES).split('\n');
  const headers = lines.slice(0, headerLength(lines)).join('\n');
  if (headers === '') return { bytes };
  const charset = /\bcharset="?([\w-]{1,30})/i.exec(headers)?.[1];
  const transfer = /^content-transfer-encoding: ?(quoted-printable|base64)/im.exec(headers)?.[1];
  if (!transfer) return { bytes, charset };
  const body = bytes.toString('latin1', headers.length);
  const decoded = /^q/i.test(transfer) ? fromQuotedPrintable(body) : Buffer.from(body, 'base64');
  const head = Buffer.from(/^q/i.test(transfer) ? headers : `${headers}\n\n`, 'latin1');
  return { bytes: Buffer.concat([head, decoded]), charset };
}
