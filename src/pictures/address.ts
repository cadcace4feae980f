/** The bytes that a `data:` address holds. Nothing for any other address. */
export function dataOf(address: string): Buffer | undefined {
  const head = /^\s*data:[^,]*,/i.exec(address)?.[0];
  if (head === undefined) return undefined;
  const escaped = Buffer.from(address.slice(head.length)).toString('latin1');
  const plain = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return Buffer.from(plain, /;base64,$/i.test(head) ? 'base64' : 'latin1');
}
