import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { tallystick } from '../support/tallystick.ts'

const REFERENCE = fileURLToPath(new URL('../../../../docs/cli.md', import.meta.url))
const PAGES: Record<string, string> = { import: 'formats', export: 'formats' }

const run = (...args: string[]) => tallystick(import.meta.dirname, ...args)
const listing = (await run('--help')).stdout.split('Commands:')[1] ?? ''
const commands = [...listing.matchAll(/^ {2}(?!help)(\w+)/gm)].map(([, name]) => name as string)

test.for(commands)('%s has help with an example', async (command) => {
  const { exitCode, stdout } = await run(command, '--help')

  expect(exitCode).toBe(0)
  expect(stdout).toContain(`$ tallystick ${command}`)
})

test.for(commands)('a mistyped %s gets the right name', async (command) => {
  const { exitCode, stderr } = await run(`${command}x`)

  expect(exitCode).toBe(2)
  expect(stderr).toMatch(new RegExp(`Did you mean.* ${command}\\b`))
})

test.for(commands)('each mistyped flag of %s gets the right name', async (command) => {
  const { stdout } = await run(command, '--help')
  const flags = stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? []

  expect(flags).not.toEqual([])
  for (const flag of flags) {
    const { exitCode, stderr } = await run(command, `${flag}x`)
    expect(exitCode).toBe(2)
    expect(stderr).toMatch(new RegExp(`Did you mean.* ${flag}\\b`))
  }
})

test('a missing required flag is named', async () => {
  expect(await run('verify')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("'--url <base>'"),
  })
})

test('the reference holds the help of every command', async () => {
  const [introduction] = /^.*-->\n/s.exec(readFileSync(REFERENCE, 'utf8')) ?? []
  const sections = commands.map(async (command) => {
    const { stdout } = await run(command, '--help')
    return `\n## [${command}](${PAGES[command] ?? command}.md)\n\n\`\`\`text\n${stdout}\`\`\`\n`
  })

  await expect([introduction, ...(await Promise.all(sections))].join('')).toMatchFileSnapshot(REFERENCE)
})
