import { main } from './commands.ts';

const args = process.argv.slice(2);
void main(args).then((status) => {
  process.exitCode = status;
  // All is written by now. Node would still wait for V8's optimizer, and take its heap apart.
  // oxlint-disable-next-line unicorn/no-process-exit
  if (args[0] !== 'preview') process.exit();
});
