import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { copyOf, makeFolder } from './support/make-folder.ts'
import { tallystick } from './support/tallystick.ts'

/*
 * Each folder of `stored/` is what a user of an earlier release has on disk: fixtures, a config, the reports of test
 * runs and of `check --save`, the results of `check --json` and `drift --json`, and a baseline. The releases
 * themselves wrote the reports, results, baselines and drafts. Never edit or regenerate one: add a folder.
 */
const STORED = join(import.meta.dirname, 'stored')
const BASELINE = 'tallystick.baseline.json'
const SIDE = { type: 'module', devDependencies: { vitest: '*' } }

function open(release, { withBaseline = false } = {}) {
  const kept = readdirSync(join(STORED, release)).filter((name) => withBaseline || name !== BASELINE)
  const dir = makeFolder({
    ...Object.fromEntries(kept.map((name) => [name, copyOf(join(STORED, release, name))])),
    ...Object.fromEntries(['api', 'jobs', 'web'].map((side) => [`${side}/package.json`, SIDE])),
  })
  const filesIn = (folder) => readdirSync(join(dir, folder)).map((name) => `${folder}/${name}`)
  const read = (file) => readFileSync(join(dir, file), 'utf8')
  return {
    read,
    results: filesIn('results'),
    run: (...args) => tallystick(dir, ...args),
    check: (...flags) => tallystick(dir, 'check', ...flags, '--from', ...filesIn('reports')),
  }
}

// Wording is not promised.
const withoutWording = ({ message, expected, actual, ...fields }) => fields

describe.for(['first-release', 'second-release', 'second-release-observed'])('%s', (release) => {
  test('its reports give the rows and the findings that they gave then', async () => {
    const { read, check } = open(release)
    const { sides, rows, findings, warnings = [] } = JSON.parse(read('results/check.json'))

    const { exitCode, stdout, stderr } = await check('--json')

    expect(exitCode, stderr).toBe(1)
    expect(JSON.parse(stdout)).toMatchObject({ sides, rows, findings: findings.map(withoutWording) })
    expect(JSON.parse(stdout).warnings).toEqual(
      expect.arrayContaining(warnings.map((warning) => expect.objectContaining(withoutWording(warning)))),
    )
  })

  test('its results make a page with every finding and hole', async () => {
    const { read, results, run } = open(release)
    const documents = results.map((file) => JSON.parse(read(file)))
    const findings = documents.flatMap(({ findings = [] }) => findings)
    const holes = documents.flatMap(({ mutants = [] }) => mutants.filter(({ ok }) => !ok))

    const { exitCode, stderr } = await run('report', ...results, '--out', 'page.html')

    expect(exitCode, stderr).toBe(1)
    const page = read('page.html')
    const [, headline] = /<h1.*?>(.*?)<\/h1>/s.exec(page)
    expect(headline).toContain(`${findings.length} finding`)
    if (holes.length > 0) expect(headline).toContain(`${holes.length} holes`)
    for (const { message } of findings) expect(page).toContain(message.split('\n')[0])
    for (const { path } of holes) expect(page).toContain(path)
  })
})

describe.for([
  ['second-release', []],
  // That release wrote an `unused` beside each stale mock. The mock's own entry is now enough, so the other can go.
  ['second-release-observed', ['unused']],
])('the baseline of %s', ([release, needless]) => {
  test('still names the same faults', async () => {
    const { read, check } = open(release, { withBaseline: true })
    const { findings } = JSON.parse(read('results/check.json'))

    const { exitCode, stdout, stderr } = await check('--json')

    expect(exitCode, stdout + stderr).toBe(0)
    const { baselined, removable = [] } = JSON.parse(stdout)
    expect(baselined).toEqual(
      expect.arrayContaining(findings.map((finding) => expect.objectContaining(withoutWording(finding)))),
    )
    expect(removable.map(({ code }) => code)).toEqual(needless)
  })

  test('keeps every entry that it needs in an update', async () => {
    const { read, check } = open(release, { withBaseline: true })
    const before = JSON.parse(read(BASELINE))
    const needed = before.check.filter(({ code }) => !needless.includes(code))

    expect(await check('--update-baseline')).toMatchObject({ exitCode: 0 })
    expect(JSON.parse(read(BASELINE))).toEqual({ ...before, check: needed })
  })
})
