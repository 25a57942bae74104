/** A service that sends newsletters. A host stands for its subdomains too. */
export interface Platform {
  /** The value of `esp`. */
  name: string
  /** Matches a header line, as `name: value`, that only this platform writes. */
  header?: RegExp
  /** The domains that sign its mail, take its bounces and unsubscribe its readers. */
  domains: RegExp
  /** Matches the host, path and query of a link that counts clicks. */
  tracker?: RegExp
  /** The hosts of the images that it puts in mail. */
  assets?: RegExp
  /** Parameters that name the recipient, but have names that other sites use for other things. */
  parameters?: RegExp
  /** Parameters of its unsubscribe link that are the same for every recipient. */
  listParameters?: RegExp
  /** Parts of its template that are not content. */
  drop?: string
}

export const PLATFORMS: Platform[] = [
  {
    name: 'beehiiv',
    header: /^x-beehiiv-/,
    domains: /(^|\.)beehiiv\.com$/,
    tracker: /^link\.mail\.beehiiv\.com\//,
    assets: /^media\.beehiiv\.com$/,
    listParameters: /^post_id$/,
  },
  {
    name: 'substack',
    header: /^x-substack-/,
    domains: /(^|\.)substack\.com$/,
    tracker:
      /^(([\w-]+\.)*substack\.com\/(redirect|app-link)\/|email\.[\w-]+\.substack\.com\/|eotrx\.substackcdn\.com\/)/,
    assets: /(^|\.)substackcdn\.com$/,
    parameters: /^(r|j|token|publication_id|post_id)$/,
  },
  {
    name: 'ghost',
    header: /^x-mailgun-tag:.*\bghost-email\b|^x-ghost-/,
    domains: /(^|\.)ghost\.io$/,
    tracker: /^[^?]*\/r\/[\da-f]{6,}\/?\?(.*&)?m=/,
    assets: /^static\.ghost\.org$/,
    parameters: /^(uuid|key|m)$/,
    listParameters: /^newsletter$/,
    drop: '.subscription-box, .feedback-buttons, .footer-powered',
  },
  {
    name: 'convertkit',
    domains: /(^|\.)(convertkit(-mail\d*)?|kit-mail\d*|kit)\.com$/,
    tracker: /^([\w-]+\.)*(click|open|preview)\.(convertkit|kit)(-mail\d*)?\.com\//,
  },
  {
    name: 'mailchimp',
    header: /^x-mailer: mailchimp|^x-mc-user:|^x-campaign(id)?: mailchimp/,
    domains:
      /(^|\.)(list-manage\d?\.com|mcsv\.net|mcdlv\.net|mailchimpapp\.(com|net)|campaign-archive\.com|mailchi\.mp)$/,
    tracker: /^([\w-]+\.)*list-manage\d?\.com\/(?!subscribe)/,
    assets: /(^|\.)(mcusercontent|mailchimp)\.com$/,
    parameters: /^(e|goal|ct)$/,
    listParameters: /^(u|id|c)$/,
  },
  {
    name: 'klaviyo',
    header: /^x-kmail-(account|message|ops):|^x-klaviyo-/,
    domains: /(^|\.)(klaviyo(mail)?|kmail-lists)\.com$/,
    tracker: /^(([\w-]+\.)*klclick\d*|c?trk\.klaviyo(mail)?)\.com\//,
  },
  {
    name: 'activecampaign',
    header: /^x-mailer: activecampaign/,
    domains: /(^|\.)(activehosted|activecampaign|acems\d+|emsend\d*)\.com$/,
    tracker: /^(([\w-]+\.)*acemln[a-z]\.com\/|([\w-]+\.)*activehosted\.com\/lt\.php)/,
  },
  {
    name: 'buttondown',
    header: /^x-buttondown-/,
    domains: /(^|\.)buttondown(-\d+)?\.(com|email)$/,
    tracker: /^buttondown(-\d+)?\.(com|email)\/c\//,
  },
  {
    name: 'brevo',
    header: /^x-sib-id:|^x-mailin-/,
    domains: /(^|\.)(sendinblue\.com|brevo\.com|sender-sib\.com|mailin\.fr)$/,
    tracker: /^([\w-]+\.)*sendib[mt]\d\.com\/(?!im\/)/,
  },
  {
    name: 'mailerlite',
    header: /^x-mailer: mailerlite|^x-mailerlite-/,
    domains: /(^|\.)(mailerlite|mlsend\d*)\.com$/,
    tracker: /^([\w-]+\.)*clicks?\.(mlsend\d*|mailerlite)\.com\//,
  },
  {
    name: 'wordpress',
    header: /^x-automattic-/,
    domains: /(^|\.)wordpress\.com$/,
    tracker: /[?&]action=user_content_redirect|^public-api\.wordpress\.com\/bar\/|^pixel\.wp\.com\//,
    parameters: /^(blog_id|user_id|subs_id|signature|email_name)$/,
  },
]

/** What `tracker` is matched against. */
export const addressOf = ({ hostname, pathname, search }: URL): string => hostname + pathname + search
