import { join } from 'node:path'
import { expect, test } from 'vitest'
import { expandGlobs } from '../../src/files/expand-globs.ts'
import { linkTo, makeFolder } from '../support/make-folder.ts'
import { api, report, served, verified, web } from '../support/reports.ts'
import { health, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'

test.for([
  ['apps/*/r.json', ['apps/api/r.json', 'apps/linked/r.json', 'apps/web/r.json']],
  ['./apps/w*/r.json', ['apps/web/r.json']],
  ['../[id]/*.json', ['../[id]/r.json']],
  ['../ci (1)/apps/w*/r.json', ['apps/web/r.json']],
  ['../[id]/r.json', ['../[id]/r.json']],
  ['apps/*/none.json', ['apps/*/none.json']],
  ['none.json', ['none.json']],
] as const)('%s, as a relative and as an absolute path', ([glob, files]) => {
  const root = makeFolder({
    'ci (1)/apps/web/r.json': '',
    'ci (1)/apps/api/r.json': '',
    '[id]/r.json': '',
    'i/r.json': '',
    'ci (1)/apps/linked': linkTo('../../i'),
  })
  const cwd = join(root, 'ci (1)')
  const expected = files.map((file) => join(cwd, file))

  expect(expandGlobs([glob], cwd)).toEqual(expected)
  expect(expandGlobs([join(cwd, glob)], cwd)).toEqual(expected)
})

test('`check --from` and `report` take globs, and refuse one that matches nothing or their own output', async () => {
  const files = { 'out/1.json': report(api(verified(health))), 'out/2.json': report(web(served(health))) }
  const root = sampleWorkspace({ files })
  const refusal = (text: string) => ({ exitCode: 2, stderr: expect.stringContaining(text) })

  const checked = await tallystick(root, 'check', '--json', '--from', 'out/*.json')
  expect(checked.exitCode).toBe(0)
  const saved = makeFolder({ 'check.json': checked.stdout })
  expect(await tallystick(saved, 'report', '*.json', '--out', 'page.html')).toMatchObject({ exitCode: 0 })
  expect(await tallystick(root, 'check', '--from', 'out/*.json', 'no/*.json')).toMatchObject(
    refusal('no/*.json: there is no such file'),
  )
  expect(await tallystick(root, 'check', '--junit', 'out/1.json', '--from', 'out/*.json')).toMatchObject(
    refusal('--junit would overwrite'),
  )
}, 60_000)
