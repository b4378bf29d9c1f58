import { Redactor } from '../../src/contract/credentials/redactor.ts'
import { compareSides } from '../../src/traffic/compare-routes.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'
import type { Side } from '../../src/workspace/sides/side.ts'
import { digestOf } from '../traffic/exchanges.ts'

/** What `scan --write` has in hand once the tests have run. */
export function scanned(exchanges: readonly Exchange[]) {
  const secrets = new Redactor({ room: Infinity })
  for (const each of exchanges) secrets.learn(each)
  const by = (who: string) => digestOf(exchanges.filter((each) => each.by === who))
  return {
    routes: compareSides([{ side: { name: 'app' } as Side, api: by('api'), mocks: by('mock') }]),
    secrets,
  }
}
