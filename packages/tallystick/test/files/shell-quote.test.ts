import { execSync } from 'node:child_process'
import { expect, onTestFinished, test, vi } from 'vitest'
import { shellQuote } from '../../src/files/shell-quote.ts'

test("this system's shell hands each word over as it is", () => {
  const words = ['plain', 'two words', "it's", 'say "a & b"', '', '%PATH%', '$HOME', 'my folder\\', '*']
  const command = ['node', '-p', 'JSON.stringify(process.argv.slice(1))', ...words].map(shellQuote).join(' ')

  expect(JSON.parse(execSync(command, { encoding: 'utf8' }))).toEqual(words)
})

test.for([
  ['test\\a.spec.ts', 'test\\a.spec.ts'],
  ['', '""'],
  ["it's two", `"it's two"`],
  ['a&b|c^d', '"a&b|c^d"'],
  ['say "a & b"', '"say ""a & b"""'],
  ['my folder\\', '"my folder\\\\"'],
  ['a\\"b', '"a\\\\""b"'],
  ['a%PATH%b', '"a"%"PATH"%"b"'],
] as const)('for cmd.exe, %j is %s', ([word, quoted]) => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')
  onTestFinished(() => platform.mockRestore())

  expect(shellQuote(word)).toBe(quoted)
})
