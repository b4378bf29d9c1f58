import { expect } from 'vitest'
import { test } from './test.ts'

const app = (key: string) => `module.exports = function createApp() {
  return (request, response) => {
    response.statusCode = request.url === '/api/health' ? 200 : 404
    response.setHeader('content-type', 'application/json').end('{ "${key}": "ok" }')
  }
}`

test('in one CommonJS package under Jest, the tests that init writes pass, and catch a drift', ({
  folder,
}) => {
  const run = (command: string, expected = 0) => {
    const { status, output } = folder.run(command)
    expect(status, `${command}\n${output}`).toBe(expected)
    return output
  }
  folder.write('package.json', { scripts: { test: 'jest' }, jest: { testRegex: '/spec/.*\\.spec\\.js$' } })
  folder.write('spec/own.spec.js', "test('adds', () => expect(1 + 1).toBe(2))")
  folder.write('app.js', app('status'))
  run(`npm install -D ${folder.tarball} jest@29`)

  const [install = '', check = ''] =
    run('npx tallystick init --provider . --consumer .').match(/(?<=^ {7})\S.*/gm) ?? []
  run(install)

  expect(install).toBe('npm install -D msw@2')
  expect(run('npm test')).toContain('3 passed')
  expect(run(check)).toMatch(/verified.*served/)
  folder.write('app.js', app('state'))
  expect(run(check, 1)).toContain('`res.status` is missing')
})
