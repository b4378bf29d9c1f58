import { createDb } from '../../src/db/create-db.ts'
import { migrate } from '../../src/db/migrate.ts'
import { bootPglite } from './boot-pglite.ts'

/**
 * The one database of this worker, in memory. It boots on import, so no test's time-out pays for it. Keep
 * `@repo/fixtures` out of this module's imports: whatever imports a fixture is loaded anew when one changes.
 */
export const workerDb = createDb(await bootPglite())

await migrate(workerDb)
