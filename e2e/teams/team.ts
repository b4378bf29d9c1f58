import { type Files, installed, makeWorkspace } from '../support/workspace.ts'

const INSTALLED = installed({ msw: 'e2e', supertest: 'e2e', tallystick: 'e2e', vitest: 'e2e' })

/** What every sample test starts with. `replying` is an API, and `get` and `post` are a client. */
const KIT = `
export * as fixtures from './fixtures/all.fixture.js'
export { provider } from 'tallystick/supertest'

export const replying = (path, answer) => async (request, response) => {
  const text = Buffer.concat(await Array.fromAsync(request)).toString()
  const [status, body] = request.url === path ? await answer(text && JSON.parse(text), request) : [404, {}]
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
}
export const get = (path, init) => fetch('http://localhost' + path, init).then((reply) => reply.json())
export const post = (path, body) =>
  get(path, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })
`

const PRELUDE = `
import { expect, test } from 'vitest'
import { useMockApi } from 'tallystick/vitest'
import { fixtures, get, post, provider, replying } from '../kit.js'
const clientTest = test.extend({ api: useMockApi(fixtures) })
`

interface Team {
  fixtures: Record<string, object>
  config: object
  /** Vitest files, one folder below the root. */
  tests?: Record<string, string>
  files?: Files
}

/** A small workspace that has the toolkit installed, and a way to run a command in it. */
export function team({ fixtures, config, tests = {}, files }: Team) {
  return project({
    'package.json': '{ "type": "module" }',
    'kit.js': KIT,
    'tallystick.config.js': `export default ${JSON.stringify({ fixtures: 'fixtures', ...config })}`,
    'fixtures/all.fixture.js': `export const { ${Object.keys(fixtures)} } = ${JSON.stringify(fixtures)}`,
    ...Object.fromEntries(Object.entries(tests).map(([path, body]) => [path, PRELUDE + body])),
    ...files,
  })
}

/** As `team`, with only these files. */
export function project(files: Files) {
  const workspace = makeWorkspace({ ...files, ...INSTALLED })
  return Object.assign(workspace.run, workspace)
}

/** Such as `{ 'me rename res.name': ['client-unused'] }`. */
export function holesIn(result: {
  mutants: { fixture: string; kind: string; path: string; holes?: string[] }[]
}) {
  return Object.fromEntries(
    result.mutants.flatMap(({ fixture, kind, path, holes }) =>
      holes ? [[`${fixture} ${kind} ${path}`, holes]] : [],
    ),
  )
}
