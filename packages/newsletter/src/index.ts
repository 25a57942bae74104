export { type ArchiveOptions, type ArchiveReport, addMail } from './add-mail.ts'
export { slugFault } from './archive/names.ts'
