import type { ClientTest } from './client-tests.ts'

/** Runs each client test with its arrangement. The type makes a set-up arrange them all. */
export async function eachClientTest<Arrangement>(
  arrangements: Record<ClientTest, Arrangement>,
  run: (name: ClientTest, arrangement: Arrangement) => Promise<void>,
): Promise<void> {
  for (const name of Object.keys(arrangements) as ClientTest[]) await run(name, arrangements[name])
}
