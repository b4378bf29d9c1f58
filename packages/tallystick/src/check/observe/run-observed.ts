import { exampleRequest } from '../../contract/example.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { fingerprint } from '../../evidence/fingerprint.ts'
import type { SuiteRun } from '../../runners/reports/suite-run.ts'
import { partExchange } from '../../traffic/digest/read-reply.ts'
import type { Recorder } from '../../traffic/exchange.ts'
import { Redactor } from '../../traffic/redactor.ts'
import type { Role, Side } from '../../workspace/sides/side.ts'
import { noteErrorFields } from './error-fields.ts'
import { holdMocks } from './hold-mocks.ts'
import { holdReplies } from './hold-replies.ts'
import { knownRoutes } from './known-routes.ts'
import { placeOf } from './ledger.ts'

/** Runs a side's tests, and holds its traffic to the fixtures as it is heard, in the roles in which it is observed. */
export async function runObserved(
  side: Side,
  fixtures: readonly Fixture[],
  root: string,
  run: (recorder?: Recorder) => Promise<SuiteRun>,
): Promise<SuiteRun> {
  if (!side.observed) return run()
  const routes = knownRoutes(fixtures)
  const holders = new Map(
    side.observed.map((role) => [role, role === 'provider' ? holdReplies(routes) : holdMocks(routes, root)]),
  )
  const operations = new Set(routes.flatMap(({ operation }) => operation ?? []))
  const heard = new Set<Role>()
  const errorFields = new Set<string>()
  const redactor = new Redactor()
  const result = await run({
    hear(exchange) {
      redactor.learn(exchange)
      const role = exchange.by === 'api' ? 'provider' : 'consumer'
      if (!exchange.replayed) heard.add(role)
      if (role === 'provider' && holders.has(role)) noteErrorFields(exchange.response, errorFields)
      // A fixture with no `protocol` is held to a GraphQL exchange as it came.
      const parts =
        operations.size > 0
          ? partExchange(exchange).filter((part) => operations.has(part.operation ?? ''))
          : []
      for (const each of parts.length > 0 ? parts : [exchange]) holders.get(role)?.hear(each)
    },
    ...(holders.has('consumer') && { replay: fixtures.map(exampleRequest) }),
  })
  const responses = routes.flatMap((route) => route.responses)
  const tallies = [...holders.values()].flatMap((holder) => {
    const ledger = holder.close()
    return responses.map((each) => ledger.of(each))
  })
  for (const { departures, instead } of tallies) {
    // Workers finish in any order.
    departures.sort((a, b) => placeOf(a).localeCompare(placeOf(b), 'en', { numeric: true }))
    instead.sort()
  }
  return {
    ...withoutCredentials(result, redactor),
    observed: {
      side,
      heard: [...heard],
      fixtures: fixtures.map(fingerprint),
      tallies,
      errorFields: [...errorFields].sort(),
    },
  }
}

/** A red test often quotes the reply that it got. */
function withoutCredentials({ files, failure }: SuiteRun, redactor: Redactor): SuiteRun {
  const hide = (text: string): string => redactor.text(text)
  return {
    files: files.map((file) => ({
      ...file,
      message: file.message && hide(file.message),
      assertionResults: file.assertionResults.map((test) => ({
        ...test,
        failureMessages: test.failureMessages?.map(hide),
      })),
    })),
    ...(failure && { failure: { ...failure, output: hide(failure.output) } }),
  }
}
