import { once } from 'node:events'
import net from 'node:net'
import { type Endpoint, endpointAt, IDLE_MS } from './endpoint.ts'

// Taken now, so that a test's fake timers cannot stop it.
const { uptime } = process

/** A port that is shut for now, and the connection that was made through it. */
interface Shut {
  door: net.Server
  port: number
  endpoint: Endpoint
  since: number
}

/**
 * Loopback ports that hand their connections to a server, which itself stays free to listen or not. A port
 * listens only during a call. Its connection, which costs as much as a request, is kept for the next one.
 */
export function doorsTo(server: net.Server, protocol: string): () => Promise<Endpoint> {
  const idle: Shut[] = []

  async function reopen(): Promise<Shut | undefined> {
    const shut = idle.pop()
    if (shut === undefined) return undefined
    // After a long synchronous stretch, the server's own idle timer may be about to drop the connection.
    const isFresh = (uptime() - shut.since) * 1000 < IDLE_MS / 2
    if (isFresh && (await listen(shut.door, shut.port).catch(() => undefined))) return shut
    shut.endpoint.close()
    return undefined
  }

  async function openNew(): Promise<Omit<Shut, 'since'>> {
    const door = net.createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
      server.emit('connection', socket.unref())
    })
    const address = await listen(door, 0)
    return { door, port: address.port, endpoint: endpointAt(address, protocol) }
  }

  return async () => {
    const open = (await reopen()) ?? (await openNew())
    return {
      ...open.endpoint,
      close() {
        open.door.close()
        idle.push({ ...open, since: uptime() })
      },
    }
  }
}

async function listen(door: net.Server, port: number): Promise<net.AddressInfo> {
  await once(door.listen(port, '127.0.0.1'), 'listening')
  return door.address() as net.AddressInfo
}
