// It imports nothing and has an entry of its own, so that the command line can load it at once.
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

/** Says plainly why a file could not be used. */
export function fileProblem(path: string, cause: unknown): string {
  return `${path}: ${FILE_PROBLEMS[codeOf(cause)] ?? messageOf(cause)}`;
}

/** An error like the system's own, so that it is explained in the same way. */
export function socketError(code: 'ETIMEDOUT' | 'ECONNRESET'): Error {
  return Object.assign(new Error(`The connection failed with ${code}`), { code });
}

/** Runs `work`, and words its failure as `PATH: cause`. */
export async function onFile<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(fileProblem(path, cause), { cause });
  }
}
