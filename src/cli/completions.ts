// Completions for shells, made from the commands' own flags.
import { FORMATS } from '../api/options.ts';
import { MESSAGE_FORMATS } from '../messages/format.ts';
import { ENGINE_NAMES } from '../read/tex/dialects.ts';
import { BUILT_IN_THEMES } from '../theme/load.ts';
import { PAPERS } from '../tree/layout.ts';
import { COMMON_FLAGS, oneOf, parseArguments, UsageError } from './arguments.ts';
import { type Command, COMMANDS } from './command-list.ts';
import * as convert from './convert.ts';
import { writeStandardOutput } from './streams.ts';

export const HELP = `Prints a script that makes a shell complete Sidehead's commands, flags and values.

Usage: sidehead completions bash|zsh|fish

  bash   source <(sidehead completions bash)       in ~/.bashrc
  zsh    source <(sidehead completions zsh)        in ~/.zshrc, after compinit
  fish   sidehead completions fish | source        in ~/.config/fish/config.fish
`;

const SHELLS = ['bash', 'zsh', 'fish'] as const;
const CHOICES: Record<string, readonly string[]> = {
  to: FORMATS,
  theme: BUILT_IN_THEMES,
  paper: Object.keys(PAPERS),
  engine: ENGINE_NAMES,
  from: ['latex', 'markdown', 'source', 'json'],
  look: ['proportional', 'monospaced'],
  'number-side': ['left', 'right'],
  'message-format': MESSAGE_FORMATS,
};
const NAMES = [...COMMANDS.keys(), 'help', 'completions'].join(' ');

/** The long flags of each command, and last those of converting, under `*`. */
type FlagTable = [command: string, flags: string[]][];

function cases(table: FlagTable, offer: (words: string) => string): string {
  const lines = table.map(
    ([command, flags]) =>
      `      ${command}) ${offer(flags.map((flag) => `--${flag}`).join(' '))} ;;`,
  );
  return lines.join('\n');
}

function valueCases(offer: (words: string) => string): string {
  const values = Object.entries(CHOICES).map(([flag, choices]) => [`--${flag}`, choices.join(' ')]);
  return [...values, ['help', NAMES], ['completions', SHELLS.join(' ')]]
    .map(([before, words = '']) => `    ${before}) ${offer(words)}; return ;;`)
    .join('\n');
}

function bash(table: FlagTable): string {
  const offer = (words: string): string => `COMPREPLY=($(compgen -W '${words}' -- "$word"))`;
  return `_sidehead() {
  local word=\${COMP_WORDS[COMP_CWORD]}
  COMPREPLY=()
  case \${COMP_WORDS[COMP_CWORD-1]} in
${valueCases(offer)}
  esac
  if [[ $word == -* ]]; then
    case \${COMP_WORDS[1]} in
${cases(table, offer)}
    esac
  elif ((COMP_CWORD == 1)); then
    ${offer(NAMES)}
    local IFS=$'\\n'
    COMPREPLY+=($(compgen -f -- "$word"))
  fi
}
complete -o default -o filenames -F _sidehead sidehead
`;
}

function zsh(table: FlagTable): string {
  const offer = (words: string): string => `compadd -- ${words}`;
  return `#compdef sidehead
_sidehead() {
  case $words[CURRENT-1] in
${valueCases(offer)}
  esac
  if [[ $PREFIX == -* ]]; then
    case $words[2] in
${cases(table, offer)}
    esac
  else
    ((CURRENT == 2)) && ${offer(NAMES)}
    _files
  fi
}
if [[ $funcstack[1] == _sidehead ]]; then _sidehead "$@"; else compdef _sidehead sidehead; fi
`;
}

function fish(table: FlagTable): string {
  const line = (condition: string, rest: string): string =>
    `complete -c sidehead -n '${condition}' ${rest}\n`;
  const flags = table.flatMap(([command, names]) => {
    const seen = `__fish_seen_subcommand_from ${command === '*' ? NAMES : command}`;
    return names.map((name) => {
      const values = CHOICES[name] ? ` -x -a '${CHOICES[name].join(' ')}'` : '';
      return line(command === '*' ? `not ${seen}` : seen, `-l ${name}${values}`);
    });
  });
  return [
    line('__fish_use_subcommand', `-a '${NAMES}'`),
    line('__fish_seen_subcommand_from help', `-x -a '${NAMES}'`),
    line('__fish_seen_subcommand_from completions', `-x -a '${SHELLS.join(' ')}'`),
    ...flags,
  ].join('');
}

export async function run(args: string[]): Promise<number> {
  const [shell] = parseArguments([...args, '--no-config'], {}).positionals;
  if (shell === undefined) throw new UsageError(`name a shell: ${SHELLS.join(', ')}`);
  const write = { bash, zsh, fish }[oneOf('completions', shell, SHELLS)];
  const flagsOf = ({ FLAGS }: Command): string[] => Object.keys({ ...FLAGS, ...COMMON_FLAGS });
  const table: FlagTable = [];
  for (const [name, load] of COMMANDS) table.push([name, flagsOf(await load())]);
  writeStandardOutput(write([...table, ['*', [...flagsOf(convert), 'version']]]));
  return 0;
}
