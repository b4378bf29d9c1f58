import { type ColumnDefinitionBuilder, type CreateTableBuilder, type Kysely, sql } from 'kysely'
import type { Migration } from 'kysely/migration'

type Column = ColumnDefinitionBuilder

const required = (column: Column): Column => column.notNull()
const unique = (column: Column): Column => column.notNull().unique()
const now = (column: Column): Column => column.notNull().defaultTo(sql`now()`)
const owner = (column: Column): Column => column.notNull().references('user.id').onDelete('cascade')

function createTable(db: Kysely<unknown>, name: string): CreateTableBuilder<string, string> {
  return db.schema
    .createTable(name)
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('createdAt', 'timestamptz', now)
    .addColumn('updatedAt', 'timestamptz', now)
}

/** better-auth's tables, spelt out so that upgrading it never changes what this migration does. */
export const authTables: Migration = {
  async up(db: Kysely<unknown>): Promise<void> {
    await createTable(db, 'user')
      .addColumn('name', 'text', required)
      .addColumn('email', 'text', unique)
      .addColumn('emailVerified', 'boolean', required)
      .addColumn('image', 'text')
      .execute()

    await createTable(db, 'session')
      .addColumn('userId', 'text', owner)
      .addColumn('token', 'text', unique)
      .addColumn('expiresAt', 'timestamptz', required)
      .addColumn('ipAddress', 'text')
      .addColumn('userAgent', 'text')
      .execute()

    await createTable(db, 'account')
      .addColumn('userId', 'text', owner)
      .addColumn('accountId', 'text', required)
      .addColumn('providerId', 'text', required)
      .addColumn('password', 'text')
      .addColumn('scope', 'text')
      .addColumn('idToken', 'text')
      .addColumn('accessToken', 'text')
      .addColumn('accessTokenExpiresAt', 'timestamptz')
      .addColumn('refreshToken', 'text')
      .addColumn('refreshTokenExpiresAt', 'timestamptz')
      .execute()

    await createTable(db, 'verification')
      .addColumn('identifier', 'text', required)
      .addColumn('value', 'text', required)
      .addColumn('expiresAt', 'timestamptz', required)
      .execute()

    await db.schema.createIndex('session_userId_idx').on('session').column('userId').execute()
    await db.schema.createIndex('account_userId_idx').on('account').column('userId').execute()
    await db.schema
      .createIndex('verification_identifier_idx')
      .on('verification')
      .column('identifier')
      .execute()
  },
}
