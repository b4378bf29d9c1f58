import { Secrets } from '../../src/formats/har/mark/secrets.ts'
import { compareSides } from '../../src/scan/compare-sides.ts'
import { markExchange } from '../../src/scan/draft/mark-exchange.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'
import type { Side } from '../../src/workspace/sides/side.ts'
import { digestOf } from '../traffic/exchanges.ts'

/** What `scan --write` has in hand once the tests have run. */
export function scanned(exchanges: readonly Exchange[]) {
  const secrets = new Secrets()
  for (const each of exchanges) markExchange(each, secrets)
  const by = (who: string) => digestOf(exchanges.filter((each) => each.by === who))
  return {
    routes: compareSides([{ side: { name: 'app' } as Side, api: by('api'), mocks: by('mock') }]),
    secrets,
  }
}
