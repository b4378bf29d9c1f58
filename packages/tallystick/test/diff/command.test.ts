import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { commitAll } from '../support/git.ts'
import { type Files, makeFolder, writeFiles } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'

// The first test also pays for loading the command and the TypeScript compiler.
vi.setConfig({ testTimeout: 30_000 })

const FILE = 'packages/fixtures/src/a.fixture.json'
const user = { route: 'GET /user', res: { id: 1 } }
const config = (fixtures: string) => ({
  'tallystick.config.ts': `export default { fixtures: '${fixtures}' }`,
})

/** A repository with `before` committed, and only `after` in its work tree. */
function changed(before: Files, after: Files): string {
  const dir = makeFolder(before)
  commitAll(dir)
  for (const file of Object.keys(before)) rmSync(join(dir, file))
  writeFiles(dir, after)
  return dir
}

async function changesIn(dir: string, ...flags: string[]) {
  const { stdout, exitCode } = await tallystick(dir, 'diff', 'HEAD', '--json', ...flags)
  return { exitCode, ...JSON.parse(stdout) }
}

test('prints the changes and a verdict, from a subfolder', async () => {
  const dir = changed({ [FILE]: { user } }, { [FILE]: { user: { ...user, res: { key: 1 } } } })
  expect(await tallystick(join(dir, 'packages'), 'diff', 'HEAD')).toMatchObject({
    exitCode: 1,
    stdout: `
  user ${FILE}
    ✗ breaking  \`res.id\` was removed
    ✓ safe      \`res.key\` is new

  ✗ 2 changes since HEAD, 1 breaking.

`,
  })
})

test('a removed fixture breaks, and a new one does not', async () => {
  const [one, two] = [{ [FILE]: { user } }, { [FILE]: { user, guest: { ...user, name: 'guest' } } }]
  const guest = { fixture: 'guest', file: FILE, path: '' }
  expect(await changesIn(changed(two, one))).toEqual({
    exitCode: 1,
    version: 1,
    ref: 'HEAD',
    changes: [{ ...guest, breaking: true, message: 'GET /user "guest" was removed' }],
  })
  expect(await changesIn(changed(one, two))).toMatchObject({
    exitCode: 0,
    changes: [{ ...guest, breaking: false }],
  })
})

test('follows renamed exports, swapped names and moved files, bare fixtures too', async () => {
  const [other, bare] = [{ route: 'GET /other' }, { res: { a: 1 } }]
  const after = { 'packages/fixtures/src/b/b.fixture.json': { other: user, user: other, renamed: bare } }
  expect(await changesIn(changed({ [FILE]: { user, other, bare } }, after))).toMatchObject({
    exitCode: 0,
    changes: [],
  })
})

test.each([
  [
    'its config',
    { ...config('old'), 'old/a.fixture.json': { user }, 'new/a.fixture.json': { decoy: { route: 'GET /' } } },
    [],
  ],
  ['the default', { [FILE]: { user } }, []],
  [
    'a flag',
    { 'tallystick.config.ts': 'throw 1', 'old/a.fixture.json': { user } },
    ['--old-fixtures', 'old'],
  ],
])('finds a moved folder by %s', async (_, before, flags) => {
  const dir = changed(before, { ...config('new'), 'new/a.fixture.json': { user: { ...user, res: {} } } })
  expect(await changesIn(dir, ...flags)).toMatchObject({ exitCode: 1, changes: [{ path: 'res.id' }] })
})

test.each([
  [
    { 'old/a.fixture.json': { user } },
    /No fixtures found in packages\/fixtures\/src at `HEAD`.*--old-fixtures/,
  ],
  [
    { 'tallystick.config.ts': `throw new Error('boom')` },
    /At `HEAD`: Cannot load tallystick.config.ts: boom\n.*--old-fixtures/,
  ],
  [
    { [FILE]: { user: { ...user, rez: 1 } } },
    /user in packages\S+ at `HEAD` .* is not a valid fixture:\n.*`rez`/,
  ],
])('never passes on an old commit with %j', async (before, message) => {
  const run = await tallystick(changed(before, { [FILE]: { user } }), 'diff', 'HEAD')
  expect(run).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringMatching(message) })
})

test("never takes today's fixtures for the old ones through a link", async () => {
  const dir = makeFolder({ ...config('linked'), 'real/a.fixture.json': { user } })
  symlinkSync(join(dir, 'real'), join(dir, 'linked'), 'junction')
  commitAll(dir)
  expect(await tallystick(dir, 'diff', 'HEAD')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('leads out of that commit'),
  })
})

test('--markdown keeps text as text', async () => {
  const name = '<b>a|b\\|`c`\n@d'
  const dir = changed({ [FILE]: { [name]: user } }, { [FILE]: { [name]: { ...user, status: 201 } } })
  expect((await tallystick(dir, 'diff', 'HEAD', '--markdown')).stdout.split('\n')).toEqual([
    '**Contract:** 1 change since `HEAD`, 1 breaking.',
    '',
    '| Impact | Fixture | File | Change |',
    '| --- | --- | --- | --- |',
    `| **Breaking** | \`\` <b>a\\|b\\\\\\|\`c\`\\n@d \`\` | \`${FILE}\` | \`status changed from 200 to 201\` |`,
    '',
  ])
})

test('an accepted break passes, and is shown with its reason', async () => {
  const dir = changed(
    { [FILE]: { user } },
    {
      [FILE]: { user: { ...user, res: {} } },
      'tallystick.config.ts': `export default { ignore: [{ code: 'breaking', fixture: 'user', reason: 'Unread | old' }] }`,
    },
  )
  expect(await changesIn(dir)).toMatchObject({
    exitCode: 0,
    changes: [{ path: 'res.id', breaking: true, accepted: true, reason: 'Unread | old' }],
  })
  expect((await tallystick(dir, 'diff', 'HEAD')).stdout).toContain(
    '! accepted  `res.id` was removed (Unread | old)\n\n  ✓ 1 change since HEAD, 1 breaking, 1 of them accepted.',
  )
  expect((await tallystick(dir, 'diff', 'HEAD', '--markdown')).stdout).toContain(
    '| Accepted: `Unread \\| old` |',
  )
})
