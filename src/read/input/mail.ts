const FIELD = /^([A-Za-z][\w-]{0,60}):(?:[ \t]|$)/;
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
