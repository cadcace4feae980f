import { readFileSync } from 'node:fs';
import { packagePath } from '../package-root.ts';

const MAIN = `Usage: sidehead FILE... [-o PATH] [--to html,pdf,man,json]
`;

export function help(_command?: string): string {
  return MAIN;
}

export function version(): string {
  const manifest = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  return `sidehead ${manifest.version}\n`;
}
