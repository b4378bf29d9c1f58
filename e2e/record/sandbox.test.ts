import { join } from 'node:path'
import { expect, test } from 'vitest'
import { jestOn } from '../drift/runners/jest.ts'
import { vitest2, vitest5 } from '../drift/runners/vitest.ts'
import { sampleWorkspace } from '../drift/support/sample-workspace.ts'
import { ROOT } from '../support/root.ts'

const CONFINE = JSON.stringify(join(ROOT, 'packages/tallystick/src/runners/record/confine.ts'))

const TEST = `import { writeFileSync } from 'node:fs'
import { confine } from ${CONFINE}

test('holds', async () => {
  const options = { timeoutMs: 30000, answer: ({ path }) => ({ status: 200, headers: new Map(), body: path }) }
  const { value: client, error } = await confine(() => import('./client.ts'), options)
  expect(error).toBeUndefined()
  expect(await confine(client.byFetch, options)).toEqual({ value: '/a' })
  expect(await confine(client.byXhr, options)).toEqual({ value: '/b' })
  for (const work of [() => writeFileSync('written', ''), () => process.exit(1)])
    expect((await confine(work, options)).error.code).toBe('EACCES')
  await confine(client.misbehave, options)
})`

const CLIENT = `export const byFetch = () => fetch('/a').then((reply) => reply.text())
export const byXhr = () => new Promise((resolve) => {
  const xhr = new XMLHttpRequest()
  xhr.onload = () => resolve(xhr.responseText)
  xhr.open('GET', '/b')
  xhr.send()
})
export async function misbehave() {
  console.log('printed')
  Promise.reject(new Error('stray'))
  await byFetch()
}`

test.for([jestOn(29, 'ESM'), jestOn(30, 'ESM'), vitest2, vitest5])(
  'the sandbox holds under $name and jsdom, which can still compile and cache a module',
  async (runner) => {
    const { write, has, startSuite } = sampleWorkspace([], { runner })
    write('web/package.json', { type: 'module' })
    write('web/a.test.js', TEST)
    write('web/client.ts', CLIENT)
    write(
      'web/vitest.config.js',
      "export default { test: { globals: true, environment: 'jsdom' }, server: { fs: { strict: false } } }",
    )
    write(
      'web/strip.cjs',
      "exports.process = (source) => ({ code: require('node:module').stripTypeScriptTypes(source) })",
    )
    write('web/jest.config.json', {
      testEnvironment: 'jsdom',
      transform: { '\\.ts$': './strip.cjs' },
      extensionsToTreatAsEsm: ['.ts'],
      cacheDirectory: './cache',
    })
    const { code, output } = await startSuite('web').ended
    expect(code, output).toBe(0)
    expect(output).not.toContain('printed')
    expect(has('web/written')).toBe(false)
  },
)
