const bare = (name: string): string => name.replace(/^(?:\.\/+)+/, '');

/** Texts by file name. `./name` is the same file as `name`. */
export class MemoryFiles extends Map<string, string> {
  override get(name: string): string | undefined {
    return super.get(bare(name));
  }

  override has(name: string): boolean {
    return super.has(bare(name));
  }

  override set(name: string, text: string): this {
    return super.set(bare(name), text);
  }
}
