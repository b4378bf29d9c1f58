import { isInstalled } from '../files/read-manifest.ts'
import { installSteps, managerOf, type Step } from './install-steps.ts'
import type { Plan } from './plan-init.ts'

/** What is left to do, in order. */
export function nextSteps(plan: Plan): Step[] {
  const { root, globs } = plan.repository
  const preparations = [...installSteps(plan), ...collisionSteps(plan), ...providerSteps(plan)]
  // Where it is not installed, `npx tallystick` would fetch whatever has that name in the registry.
  const homes = globs ? [{ dir: root, folder: '.' }] : plan.suites.map(({ side }) => side)
  const lacking = new Set(
    homes.filter(({ dir }) => !isInstalled('tallystick', dir)).map(({ folder }) => folder),
  )
  if (lacking.size > 0) {
    const where = [...lacking].map((folder) => (folder === '.' ? 'the root package' : folder)).join(' and ')
    const text = `Add Tallystick to ${where}, as "Install" in its README says. Then run init again.`
    return [...preparations, { text }]
  }
  const { exec } = managerOf(plan.repository, isInstalled('tallystick', root) ? '.' : homes[0]?.folder)
  return [...preparations, ...runSteps(plan, `${exec} tallystick`), ...adoptionSteps(plan)]
}

/** A test that is older than the fixture cannot be one that `init` wrote. */
function* collisionSteps({ files }: Plan): Generator<Step> {
  if (files.some(({ path, exists }) => exists && path.includes('/health.fixture.'))) return
  for (const { path, suite, exists } of files) {
    if (!exists || !suite) continue
    yield { text: `${path} was there already. Rename it and run init again, or test the fixture in it.` }
  }
}

function* providerSteps({ files, route }: Plan): Generator<Step> {
  for (const { path, exists, found, suite } of files) {
    if (exists || !found || !suite) continue
    if ('problem' in found) {
      yield { text: `Pass your app to provider() in ${path}, which fails until then. ${found.problem}` }
    } else if (found.app.mayListen) {
      yield { text: `${path} imports ${found.app.file}, which can listen. See that an import does not.` }
    }
    if (route.text !== undefined) continue
    const api = suite.side.folder === '.' ? 'the API' : suite.side.folder
    yield { text: `Have ${api} answer GET ${route.path} with { "status": "ok" }, or edit the fixture.` }
  }
}

function* runSteps({ suites }: Plan, tallystick: string): Generator<Step> {
  if (!suites.some(({ side }) => side.provides)) {
    yield { text: 'Run your tests as you always do. The new one is among them.' }
    yield {
      text: 'No API was found here, and check and drift need one under "provider". Until then, compare a running API with the fixtures:',
      command: `${tallystick} verify --url http://localhost:3000`,
    }
    return
  }
  const hasClient = suites.some(({ side }) => side.consumes)
  yield {
    text: `Run ${hasClient ? 'both sides' : 'the API'} against the fixtures:`,
    command: `${tallystick} check`,
  }
  // Without a client, or with a side that it cannot reach, `drift` could test only one side.
  if (!hasClient || suites.some(({ side }) => side.runner === 'command')) return
  yield { text: 'See which side notices each change:', command: `${tallystick} drift` }
}

function* adoptionSteps({ files, fixturesPackage, repository }: Plan): Generator<Step> {
  const tests = files.filter(({ role, exists }) => role === 'consumer' && !exists).map(({ path }) => path)
  if (tests.length === 0) return
  yield { text: `Call your app's own code in place of the stand-in in ${tests.join(', ')}.` }
  if (!fixturesPackage || !repository.globs) return
  const entry = `"${fixturesPackage.name}": "${managerOf(repository).name === 'pnpm' ? 'workspace:*' : '*'}"`
  yield { text: `Add ${entry} to each side's devDependencies, so that a task cache sees fixtures change.` }
}
