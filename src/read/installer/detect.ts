const DOCSTRIP_FILE = /^(?:l3)?docstrip(?:\.tex|\.dtx)?$/;
/** Or a project's own wrapper of it. */
const LOADS_DOCSTRIP = /\\input[ {]{1,3}[\w-]{0,20}docstrip\b/;
const WRITES_INSTALLER = /^\\begin\{filecontents\*?\}(?:\[[\w, ]*\])?\{[^{}]*\.ins\}/;

/** Whether `\input` of this name loads docstrip. */
export function isDocstrip(name: string): boolean {
  return DOCSTRIP_FILE.test(name);
}

export function isInstallerName(path: string | undefined): boolean {
  return /\.ins$/i.test(path ?? '');
}

function loadsDocstrip(line: string): boolean {
  return line.includes('docstrip') && LOADS_DOCSTRIP.test(line.split('%', 1)[0]!);
}

/**
 * The installer that a file is or holds, on the lines that it has in the file: all of an `.ins`
 * or a self-extracting source, or the `.ins` that a source writes out with `filecontents`.
 */
export function installerIn(text: string, path: string | undefined): string | undefined {
  if (isInstallerName(path)) return text;
  if (!text.includes('docstrip')) return undefined;
  const lines = text.split('\n');
  const load = lines.findIndex(loadsDocstrip);
  if (load < 0) return undefined;
  const start = lines.findLastIndex((line, at) => at < load && WRITES_INSTALLER.test(line));
  const end = lines.findIndex((line, at) => at > start && line.startsWith('\\end{filecontents'));
  if (start >= 0 && end > load)
    return lines
      .slice(0, end)
      .fill('%', 0, start + 1)
      .join('\n');
  // TeX never gets to an installer that stands after the driver: it is only there to be extracted.
  const driverEnd = lines.findIndex((line) => line.trimStart().startsWith('\\end{document}'));
  const isSkipped = lines.slice(0, load).some((line) => line.startsWith('\\if'));
  if (driverEnd < 0 || driverEnd > load || isSkipped) return text;
  const block = lines.findLastIndex((line, at) => at < load && line.startsWith('%<*'));
  const blockEnd = block < 0 ? -1 : lines.indexOf(lines[block]!.replace('*', '/'), load);
  return blockEnd < 0 ? undefined : lines.slice(0, blockEnd).fill('%', 0, block).join('\n');
}
