import { expect, test } from 'vitest'
import { COMMON, UNCOMMON, unicodeTest } from '../src/unicode.ts'

const ALL = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))

test.each(Object.keys(COMMON))('the short form of \\p{%s} matches what the class does', (name) => {
  const source = `[\\p{${name}}]`
  const [short, whole] = [unicodeTest(source), new RegExp(source, 'u')]
  expect(ALL.filter((letter) => !UNCOMMON.test(letter)).length).toBeGreaterThan(20_000)
  expect(ALL.filter((letter) => short(letter) !== whole.test(letter))).toEqual([])
})
