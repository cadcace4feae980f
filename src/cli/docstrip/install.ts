import type { VFile } from 'vfile';
import { today } from '../../api/options.ts';
import { report } from '../../messages/report.ts';
import { filesRead, openFiles } from '../../read/files/index.ts';
import { exactFiles } from '../../read/installer/exact-text.ts';
import { runInstaller } from '../../read/installer/run.ts';
import { placeGenerated, type Placement } from './place.ts';

export interface InstallRequest extends Omit<Placement, 'sources'> {
  include?: string[];
  encoding?: string;
}

export async function install(text: string, file: VFile, request: InstallRequest): Promise<void> {
  const files = exactFiles(
    openFiles(file, { includePaths: request.include }),
    file,
    request.encoding,
  );
  const generated = runInstaller(text, { file, files, today: today() });
  if (generated.length === 0 && !file.messages.some(({ fatal }) => fatal)) {
    report(file, 'installer-idle', {});
  }
  await placeGenerated(generated, { ...request, sources: filesRead(file) }, file);
}
