// `sidehead help`.
import { catalogue, type MessageId } from '../messages/catalogue.ts';
import { nearest } from '../slips.ts';
import { parseArguments, UsageError } from './arguments.ts';
import { COMMANDS } from './command-list.ts';
import { HELP as COMPLETIONS_HELP } from './completions.ts';
import { MAIN_HELP } from './help.ts';
import { writeStandardOutput } from './streams.ts';

function aboutMessage(id: MessageId): string {
  const { severity, text, hint } = catalogue[id];
  const lines = [`${id} (${severity})`, `  ${text}`, hint && `  ${hint}`];
  return `${lines
    .filter(Boolean)
    .join('\n')
    .replace(/\{(\w+)\}/g, (_, name: string) => name.toUpperCase())}\n`;
}

async function helpOn(topic: string): Promise<string> {
  if (topic === 'help') return MAIN_HELP;
  if (topic === 'completions') return COMPLETIONS_HELP;
  if (Object.hasOwn(catalogue, topic)) return aboutMessage(topic as MessageId);
  const command = COMMANDS.get(topic);
  if (command) return (await command()).HELP ?? MAIN_HELP;
  const near = nearest(topic, [...COMMANDS.keys(), ...Object.keys(catalogue)]);
  throw new UsageError(
    `there is no command or message \`${topic}\`${near ? `; did you mean ${near}?` : ''}`,
  );
}

export async function run(args: string[]): Promise<number> {
  const [topic = 'help'] = parseArguments([...args, '--no-config'], {}).positionals;
  writeStandardOutput(await helpOn(topic));
  return 0;
}
