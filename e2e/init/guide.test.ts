import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { ROOT } from '../support/root.ts'
import { test } from './test.ts'

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8')

test.for([
  ['docs/getting-started.md', [0, 1, 0]],
  ['docs/init.md', [0, 1, 1]],
] as const)('%s, followed to the letter in an empty folder, catches a drift', ([page, last], { folder }) => {
  const guide = read(page)
  const statuses = []
  let printed = ''

  for (const [, language, block = ''] of guide.matchAll(/^```(\w*)\n(.*?)^```/gms)) {
    const lines = block.trimEnd().split('\n')
    if (language === 'sh') {
      printed = ''
      for (const command of lines) {
        const { status, output } = folder.run(command)
        expect(status, `${command}\n${output}`).toBe(command.endsWith('# exits 1') ? 1 : 0)
        statuses.push(status)
        printed += output
      }
    } else if (language === 'text') {
      for (const line of lines) expect(printed).toContain(line)
    } else {
      expect(block).toMatch(/^\/\/ \S+\n/)
      folder.write(block.slice('// '.length, block.indexOf('\n')), block)
    }
  }

  expect(statuses.slice(-3)).toEqual(last)
})

test("the README shows the guide's scan", () => {
  const [, output] = /## Add it to your monorepo\n.*?```text\n(.*?)```/s.exec(read('README.md')) ?? []
  expect(output).toContain('stale-mock')
  expect(read('docs/getting-started.md')).toContain(output)
})
