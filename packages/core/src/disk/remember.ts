import type { Ask, Cache, HtmlFile, Remember } from '../model/index.ts'

type Made<Result> = { result: Result; answers: [question: string, answer: string | undefined][] }

/** Gives what was made of a page in the last build, if every question that was asked then has the same answer now. */
export function rememberIn(cache: Cache): Remember {
  return <Result>(name: string, page: HtmlFile, ask: Ask, make: (ask: Ask) => Result): Result => {
    const key = cache.keyOf(name, page)
    const last = cache.get(key) as Made<Result> | undefined
    if (last?.answers.every(([question, answer]) => ask(question) === answer)) {
      cache.keep(key)
      return last.result
    }
    const answers = new Map<string, string | undefined>()
    const result = make((question) => {
      if (!answers.has(question)) answers.set(question, ask(question))
      return answers.get(question)
    })
    cache.set(key, { result, answers: [...answers] })
    return result
  }
}
