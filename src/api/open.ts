import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { VFile } from 'vfile';
import { report } from '../messages/report.ts';
import { errorCode } from '../read/input/bytes.ts';

/** None of them goes through a shell, which would read an address as a command. */
function opener(): string[] {
  if (process.env.BROWSER) return [process.env.BROWSER];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open'];
}

/** Hands a file or an address to the user's browser, and does not wait for it to close. */
export async function openInBrowser(target: string | URL, log: VFile): Promise<void> {
  const [program = '', ...options] = opener();
  const { href } = target instanceof URL ? target : pathToFileURL(resolve(target));
  try {
    const child = spawn(program, [...options, href], { stdio: 'ignore', detached: true });
    await once(child, 'spawn');
    child.unref();
  } catch (error) {
    const fault = errorCode(error) === 'ENOENT' ? 'is not installed' : 'cannot be run';
    report(log, 'open-failed', { name: String(target), cause: `${program} ${fault}` });
  }
}
