import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { ROOT } from '../support/root.ts'
import { test } from './test.ts'

test('the guide, followed to the letter in an empty folder, ends in a caught drift', ({ folder }) => {
  const guide = readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8')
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

  expect(statuses.slice(-3)).toEqual([0, 1, 1])
})
