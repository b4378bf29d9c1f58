import { randomBytes } from 'node:crypto'
import { sql } from 'kysely'
import { connectPostgres } from '../../src/db/connect-postgres.ts'

/** Makes a database on a PostgreSQL server. The one that the URL names is only used to create and drop it. */
export async function createThrowawayDb(serverUrl: string) {
  const name = `test_${randomBytes(8).toString('hex')}`
  await using setUp = connectPostgres(serverUrl)
  await sql`create database ${sql.id(name)}`.execute(setUp)

  const url = new URL(serverUrl)
  url.pathname = name
  const db = connectPostgres(url.href)

  async function drop() {
    await db.destroy()
    await using tearDown = connectPostgres(serverUrl)
    await sql`drop database ${sql.id(name)}`.execute(tearDown)
  }
  return { db, drop }
}
