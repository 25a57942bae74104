import type { Literal } from 'mdast'

// The math nodes of remark-math, so that users' plugins know them.
declare module 'mdast' {
  interface BlockContentMap {
    math: Literal & { type: 'math' }
  }
  interface PhrasingContentMap {
    inlineMath: Literal & { type: 'inlineMath' }
  }
  interface RootContentMap {
    math: Literal & { type: 'math' }
    inlineMath: Literal & { type: 'inlineMath' }
  }
}
