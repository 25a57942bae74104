import { causeOf, PagetwinError } from '../errors.ts'

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EROFS: 'the disk is read-only',
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EEXIST: 'a file is in the way',
  ENOTDIR: 'a file is in the way',
}

/** A system error in plain words, with its code. */
export function systemCause(error: unknown): string {
  const { code = '' } = error as NodeJS.ErrnoException
  return CAUSES[code] ? `${CAUSES[code]} (${code})` : causeOf(error)
}

export function writeFault(file: string, cause: unknown): PagetwinError {
  if (cause instanceof PagetwinError) return cause
  return new PagetwinError('write', `Could not write ${file}: ${systemCause(cause)}.`, { cause })
}
