// moved
export * from '../../traffic/exchange.ts'
