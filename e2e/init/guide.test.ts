import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { parsePage } from '../docs/support/pages.ts'
import { ROOT } from '../support/root.ts'
import { test } from './test.ts'

interface Folder {
  run(command: string): { status: number | null; output: string }
  write(path: string, text: string): unknown
}

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8')

/** Writes the page's files, runs its commands and checks the output that it shows. Returns each `npx` command's exit code. */
function follow(page: string, folder: Folder) {
  const statuses = []
  let printed = ''

  for (const { language, code, line } of parsePage(page, read(page)).blocks) {
    const lines = code.trimEnd().split('\n')
    const place = `${page}:${line}`
    if (language === 'sh') {
      printed = ''
      for (const command of lines) {
        const { status, output } = folder.run(command)
        expect(status, `${place}: ${command}\n${output}`).toBe(command.endsWith('# exits 1') ? 1 : 0)
        if (command.includes('npx ')) statuses.push(status)
        printed += output
      }
    } else if (language === 'text') {
      for (const shown of lines) expect.soft(printed, place).toContain(shown)
    } else if (language !== 'yaml') {
      expect(code, place).toMatch(/^\/\/ \S+\n/)
      folder.write(code.slice('// '.length, code.indexOf('\n')), code)
    }
  }

  return statuses
}

test('the guide, followed to the letter in an empty folder, prints what it shows', { timeout: 600_000 }, ({
  folder,
}) => {
  expect(follow('docs/getting-started.md', folder)).toEqual([1, 0, 0, 1, 0, 1, 0])
  expect(follow('docs/changing-the-api.md', folder)).toEqual([0, 1, 0, 1, 0])
  expect(follow('docs/reading-a-failure.md', folder)).toEqual([1, 1, 1, 0, 1, 0])
  expect(follow('docs/ci.md', folder)).toEqual([1, 0, 0])

  // The first page shows every file of its example, and needs only the installed packages.
  folder.run('rm -r packages apps/*/src apps/*/test tallystick.*')
  expect(follow('docs/how-it-works.md', folder)).toEqual([0, 1])
})

test('docs/init.md, followed to the letter in an empty folder, catches a drift', ({ folder }) => {
  expect(follow('docs/init.md', folder)).toEqual([0, 0, 0, 1, 1])
})

test("the README shows the guide's scan", () => {
  const [, output] = /## The commands\n.*?```text\n(.*?)```/s.exec(read('README.md')) ?? []
  expect(output).toContain('stale-mock')
  expect(read('docs/getting-started.md')).toContain(output)
})
