import { ARGUMENT_SLOT, type Token, type Tokens } from './tokens.ts';

/** A macro's body as it lies on the stack, last token first, so that it can be copied in bulk. */
export interface LaidBody {
  /** The stretches between the parameters. */
  runs: Int32Array[];
  /** The number of the parameter after each run but the last. */
  slots: number[];
}

/** An array with memory of its own is slow to make, so many share a block. */
const BLOCK = 16_384;
let block = new Int32Array(0);
let used = 0;

export function laidBody(body: Tokens): LaidBody {
  if (used + body.length > block.length) {
    block = new Int32Array(Math.max(BLOCK, body.length));
    used = 0;
  }
  const laid: LaidBody = { runs: [], slots: [] };
  let start = used;
  for (let i = body.length - 1; i >= 0; i--) {
    const token = body[i] as Token;
    if ((token & 15) !== ARGUMENT_SLOT) block[used++] = token;
    else {
      laid.runs.push(block.subarray(start, used));
      laid.slots.push(token >> 4);
      start = used;
    }
  }
  laid.runs.push(block.subarray(start, used));
  return laid;
}
