import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { selectFixtures } from '../../src/drift/select-fixtures.ts'
import { commitAll } from '../support/git.ts'
import { health, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'

test.each(['0/2', '3/2', '1', '1/0', '1.5/2', '1/2/3', ' 1/2', ''])('refuses --shard %j', async (shard) => {
  const result = await tallystick(sampleWorkspace({}), 'drift', '--shard', shard)
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--shard must be i/n') })
})

test('suggests the nearest name for any --only', async () => {
  const result = await tallystick(sampleWorkspace({}), 'drift', '--only', 'helth', '--only', 'health')
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('did you mean `health`?') })
})

test('refuses an invalid fixture, naming its file', async () => {
  const result = await tallystick(sampleWorkspace({ fixtures: { bad: { route: 'GET /a?b' } } }), 'drift')
  expect(result).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/bad in packages\S+json .* not a valid/),
  })
})

test('runs no suite when nothing has changed', async () => {
  const dir = sampleWorkspace({})
  commitAll(dir)
  const result = await tallystick(dir, 'drift', '--since', 'HEAD')
  expect(result).toMatchObject({
    exitCode: 0,
    stderr: '',
    stdout: expect.stringContaining('no tests were run'),
  })
})

test('an empty shard still prints a document to merge', async () => {
  const { exitCode, stdout } = await tallystick(sampleWorkspace({}), 'drift', '--json', '--shard', '5/5')
  expect(exitCode).toBe(0)
  expect(JSON.parse(stdout)).toMatchObject({
    shard: { index: 5, count: 5 },
    fixtures: [{ value: health }],
    mutants: [],
  })
})

test('--html writes a page', async () => {
  const dir = sampleWorkspace({})
  await tallystick(dir, 'drift', '--shard', '5/5', '--html', 'drift.html')
  expect(readFileSync(join(dir, 'drift.html'), 'utf8')).toMatch(/^<!doctype html>/)
})

test('selects what is new or differs in value, whatever the order of keys', () => {
  const loaded = (values: object) =>
    Object.entries(values).map(([exportName, value]) => ({ exportName, file: 'a.fixture.ts', value }))
  const earlier = loaded({ same: { req: 1, res: 2 }, changed: { res: 1 } })
  const now = loaded({ same: { res: 2, req: 1 }, changed: { res: 2 }, added: { res: 1 } })
  expect(selectFixtures(now, { earlier }).map(({ fixture }) => fixture)).toEqual(['changed', 'added'])
  expect(selectFixtures(now, { earlier, only: ['same', 'added'] }).map(({ fixture }) => fixture)).toEqual([
    'added',
  ])
})
