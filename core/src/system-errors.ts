const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'it exists already, and was left as it is',
  EACCES: 'this user has no permission for it',
  EROFS: 'its file system is read-only',
};

/** Such as ENOENT. Empty for an error that has none. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `work`, and words its failure as `PATH: cause`. */
export async function onFile<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(`${path}: ${FILE_PROBLEMS[codeOf(cause)] ?? messageOf(cause)}`, { cause });
  }
}
