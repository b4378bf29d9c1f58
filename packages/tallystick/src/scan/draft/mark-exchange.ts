// To be removed once its importers call `redactor.learn`.
import type { Redactor } from '../../contract/credentials/redactor.ts'
import type { Exchange } from '../../traffic/exchange.ts'

export function markExchange(exchange: Exchange, redactor: Redactor): void {
  redactor.learn(exchange)
}
