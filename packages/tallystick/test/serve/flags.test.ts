import { expect, test } from 'vitest'
import { makeFolder } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'
import { FILES, startServe } from './start-serve.ts'

test.for([
  [['--port', '65536'], '--port must be a whole number'],
  [['--port', ''], '--port must be a whole number'],
  [['--host', ''], '--host is empty'],
  [['--origin', '*'], '--origin must be'],
  [['--origin', 'localhost:3000'], '--origin must be'],
  [['--origin', 'https://example.test/app'], '--origin must be'],
  [['--fixtures', 'bare.fixture.json'], 'nothing to serve'],
  [['--fixtures', 'bad.fixture.json'], 'a in bad.fixture.json (nowhere) is not a valid fixture'],
] as const)('refuses %j', async ([flags, message]) => {
  const cwd = makeFolder({
    ...FILES,
    'bare.fixture.json': { a: { res: 1 } },
    'bad.fixture.json': { a: { route: 'nowhere' } },
  })
  const result = await tallystick(cwd, 'serve', '--port', '0', '--fixtures', 'api', ...flags)
  expect(result).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test('a port in use gets a sentence', async () => {
  const { cwd, url } = await startServe()
  const { port } = new URL(url)
  expect(await tallystick(cwd, 'serve', '--fixtures', 'api', '--port', port)).toMatchObject({
    exitCode: 2,
    stderr: `error: Cannot listen on 127.0.0.1:${port}: the port is in use. Pick another with --port, or any free one with --port 0.\n`,
  })
})
