import { describe, expect, test, vi } from 'vitest'
import { fingerprint } from '../../src/evidence/evidence.ts'
import { api, served, verified, web } from '../support/reports.ts'
import { checkSample, health, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'

vi.setConfig({ testTimeout: 60_000 })

const green = [api(verified(health)), web(served(health))]
const orders = { route: 'GET /orders', res: { total: 3 } }
const changed = { ...health, res: { ok: false } }
const servedOrders = (more = {}) => served(orders, { route: orders.route, ...more })
const mockOf = (fixture: typeof orders | typeof health) => ({
  baseUrl: 'https://pay.test',
  sample: [fingerprint(fixture)],
})

describe('unlisted', () => {
  test('names the route and the side, once', async () => {
    const again = served({ ...orders, res: {} }, { route: orders.route })
    const { findings } = await checkSample({ tests: [...green, web(servedOrders(), again)] })
    expect(findings).toEqual([
      { code: 'unlisted', route: orders.route, side: 'web', message: expect.stringContaining('GET /orders') },
    ])
  })

  test.for([
    ['one that a provider verified', [web(servedOrders()), api(verified(orders))], []],
    [
      'its error, which none did',
      [web(servedOrders({ error: 'gone' })), api(verified(orders))],
      ['unlisted'],
    ],
    ['a vary copy', [web(servedOrders({ variedFrom: fingerprint(health) }))], []],
    ['a vary copy of an unknown one', [web(servedOrders({ variedFrom: 'unknown' }))], ['unlisted']],
    ["another service's", [web(servedOrders({ mock: mockOf(orders) }))], []],
    ['one beside loaded ones, under a baseUrl', [web(servedOrders({ mock: mockOf(health) }))], ['unlisted']],
    ['a changed copy of a loaded one', [web(served(changed, { route: health.route }))], ['unlisted']],
    ['one in a report that has no routes', [web(served(orders))], []],
  ] as const)('%s', async ([, tests, codes]) => {
    expect((await checkSample({ tests: [...green, ...tests] })).codes).toEqual(codes)
  })
})

describe('another version', () => {
  const tests = [
    api(verified(changed, { route: health.route })),
    web(served({ ...health, res: {} }, { route: health.route })),
  ]

  test('is said to be that, once for each role', async () => {
    const { findings } = await checkSample({ tests })
    expect(findings.map(({ code, message }) => [code, message?.split('\n')[0]])).toEqual([
      ['unverified', 'Tests in api verified another version of health.'],
      ['unused', 'Tests in web were served another version of health.'],
    ])
  })

  test('is not hidden by an entry for unused', async () => {
    const config = { ignore: [{ code: 'unused', reason: 'No client yet.' }] }
    expect((await checkSample({ tests, config })).codes).toEqual(['unlisted', 'unverified'])
  })

  test('is not what a vary copy is', async () => {
    const copy = verified(changed, { route: health.route, variedFrom: fingerprint(health) })
    const { findings } = await checkSample({ tests: [api(copy), web(served(health))] })
    expect(findings).toMatchObject([{ message: 'No passing test in api verified health.' }])
  })
})

describe('under --from', () => {
  const withCommand = (command: string) => ({
    consumers: ['apps/web', { dir: 'apps/web', name: 'e2e', command }],
  })

  test('a side with no report fails, though another shares its folder', async () => {
    const { findings } = await checkSample({ tests: green, config: withCommand('playwright test') })
    expect(findings).toEqual([
      { code: 'failing', message: expect.stringContaining('check --side e2e --save') },
    ])
  })

  test('a command that failed is not said to have failed outside its tests, live or saved', async () => {
    const root = sampleWorkspace({ tests: green, config: withCommand('exit 3') })
    const message = 'e2e: its command did not exit with 0, so none of its tests counts.\n`exit 3` failed.'

    const live = await tallystick(root, 'check', '--side', 'e2e', '--save', 'e2e.json')
    const saved = await tallystick(root, 'check', '--json', '--from', 'report.json', 'e2e.json')

    expect(live.stderr).toContain(message)
    expect(JSON.parse(saved.stdout).findings).toEqual([{ code: 'failing', message }])
  })

  test.for([
    [0, [], ['e2e']],
    [1, ['failing'], []],
  ] as const)("a command's saved report says that it exited with %i", async ([exitCode, codes, servedTo]) => {
    const entry = JSON.stringify({ id: '1', evidence: served(health) })
    const script = `import fs from 'node:fs'
      fs.mkdirSync(process.env.TALLYSTICK_JOURNAL)
      fs.writeFileSync(process.env.TALLYSTICK_JOURNAL + '/1.jsonl', '${entry}\\n')
      process.exitCode = ${exitCode}`
    const root = sampleWorkspace({
      tests: green,
      config: withCommand('node e2e.js'),
      files: { 'apps/web/e2e.js': script },
    })
    expect(await tallystick(root, 'check', '--side', 'e2e', '--save', 'e2e.json')).toMatchObject({ exitCode })

    const { stdout } = await tallystick(root, 'check', '--json', '--from', 'report.json', 'e2e.json')
    expect(JSON.parse(stdout)).toMatchObject({
      findings: codes.map((code) => ({ code })),
      rows: [{ servedTo: ['web', ...servedTo] }],
    })
  })
})
