/** A page as a run reads it from its file: one character for each byte. */
export const asBytes = (html: string | Uint8Array): string => Buffer.from(html).toString('latin1')

export const decode = (piece: string): string => Buffer.from(piece, 'latin1').toString()
