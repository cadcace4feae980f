/** Gives what brings the process back to its folder's path, should another folder have replaced it. */
export function currentFolderKeeper(): () => void {
  const home = process.cwd();
  return () => {
    try {
      process.chdir(home);
    } catch {
      // It is not back yet.
    }
  };
}
