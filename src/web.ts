export type {
  CrawlEvent,
  CrawlOptions,
  CrawlReport,
  ReadOptions,
  RequestOptions,
  WebErrorCode,
  WebPage,
} from '@pagetwin/web'
export { crawl, readUrl, WebError } from '@pagetwin/web'
