import { jestOn } from '../drift/runners/jest.ts'
import { installed } from '../support/workspace.ts'
import { team } from '../teams/team.ts'

/** `verify(name)` verifies the fixture of that name against an API that fits it. */
const KIT = `
const { provider } = require('tallystick/supertest')
const fixtures = require('./fixtures/all.fixture.json')
exports.verify = (name) => provider({ fetch: () => Response.json({ ok: true }) }).verify(fixtures[name])
exports.pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
`
export const PRELUDE = "const { verify, pause } = require('../kit.cjs')\n"

interface JestTeam {
  /** Each becomes a fixture. */
  names: string[]
  config?: object
  files: Record<string, string>
}

/** A CommonJS workspace on Jest, whose provider is `api` by default. */
export function jestTeam(version: 29 | 30, { names, config, files }: JestTeam) {
  const fixtures = names.map((name) => [name, { route: `GET /${name}`, res: { ok: true } }])
  const run = team({
    fixtures: {},
    config: {
      provider: 'api',
      consumers: [],
      ignore: [{ code: 'unused', reason: 'It has no client.' }],
      ...config,
    },
    files: {
      'package.json': '{ "scripts": { "test": "jest" } }',
      'kit.cjs': KIT,
      'fixtures/all.fixture.json': JSON.stringify(Object.fromEntries(fixtures)),
      ...files,
      ...installed(jestOn(version, 'babel').packages),
    },
  })
  const jest = (...args: string[]) => run.node('.', 'node_modules/jest/bin/jest.js', ...args).ended
  return Object.assign(run, { jest })
}

/** The names of the fixtures that `check --json` found verified. */
export function verifiedIn({ rows }: { rows: { fixture: string; verifiedBy: string[] }[] }) {
  return rows.flatMap(({ fixture, verifiedBy }) => (verifiedBy.length > 0 ? fixture : [])).sort()
}
