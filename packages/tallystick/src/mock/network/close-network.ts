import { syncBuiltinESMExports } from 'node:module'
import { encodeFetchBodies, encodeXhrBodies } from '../dom/jsdom-bodies.ts'
import { relayStoredHttp } from './node-http.ts'
import { relayStoredFetch, routeUndici } from './undici.ts'

/** What the installed MSW intercepts, besides the global functions that send requests. */
export interface Intercepted {
  sockets: boolean
  webSockets: boolean
}

/**
 * Sends every request to MSW, also those that it would miss. `listen` starts MSW, unless it is on already, and returns
 * the way to stop it. Returns the way to undo it all.
 */
export function closeNetwork(listen: () => () => void, intercepted: Intercepted): () => void {
  const steps = intercepted.sockets
    ? [relayStoredHttp, listen, routeUndici, encodeFetchBodies]
    : [
        relayStoredHttp,
        () => relayStoredFetch(intercepted.webSockets),
        listen,
        encodeXhrBodies,
        encodeFetchBodies,
      ]
  const undoers: (() => void)[] = []
  function reopen(): void {
    for (const undo of undoers.splice(0)) undo()
    syncBuiltinESMExports()
  }
  try {
    for (const step of steps) undoers.unshift(step())
  } catch (error) {
    reopen()
    throw error
  }
  // MSW patches `node:http`, which `import { request } from 'node:http'` would not notice.
  syncBuiltinESMExports()
  return reopen
}
