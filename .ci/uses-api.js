// Run against the installed package: each reader and writer, and each library that loads lazily.
import assert from 'node:assert/strict';
import { convert } from 'sidehead';

const manual = await convert({ path: 'examples/example2.tex' }, { to: ['html', 'pdf', 'man'] });
assert.deepEqual(manual.messages, []);
assert.match(manual.outputs[0].value, /TideTable/);
assert.equal(Buffer.from(manual.outputs[1].value).toString('latin1', 0, 5), '%PDF-');

const value = '# Roots\n\nTake $\\sqrt{x}$.\n\n```haskell\nroot x = sqrt x -- short\n```\n';
const notes = await convert({ path: 'notes.md', value }, { to: ['html', 'pdf'], theme: 'classic' });
assert.deepEqual(notes.messages, []);
assert.match(notes.outputs[0].value, /<msqrt>/);
assert.match(JSON.stringify(notes.tree), /"kind":"comment"/);
