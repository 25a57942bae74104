/** The attributes, besides `class` and `id`, whose values many rules ask about. */
export const NOTED_ATTRIBUTES: string[] = ['role', 'style', 'rel']

/** What a page's elements are called. It rules out most selectors before any element is tried. */
export class PageNames {
  /** Every class and id, as `.class` and `#id`. */
  private readonly names = new Set<string>()
  /** Every list of classes, and every value of the noted attributes. */
  private readonly values = new Set<string>()
  private readonly classLists = new Set<string>()
  private allValues: string | undefined

  note({ id, class: list, role, style, rel }: Record<string, string>): void {
    if (id) this.names.add(`#${id}`)
    if (role) this.values.add(role)
    if (style) this.values.add(style)
    if (rel) this.values.add(rel)
    if (!list || this.classLists.has(list)) return
    this.classLists.add(list)
    this.values.add(list)
    for (const name of list.split(/\s+/)) this.names.add(`.${name}`)
  }

  has(name: string): boolean {
    return this.names.has(name)
  }

  /** Whether some noted value holds this lower-case text. */
  holds(text: string): boolean {
    this.allValues ??= [...this.values].join('\n').toLowerCase()
    return this.allValues.includes(text)
  }
}
