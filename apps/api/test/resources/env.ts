import { defineFixture } from 'tallystick/resources'

export type Env = {
  /** A PostgreSQL server on which to make a throwaway database. PGlite in memory when absent. */
  databaseUrl?: string
  /** A folder of built web files, for the server to serve beside the API. */
  webRoot?: string
}

export const env = defineFixture([], (): { value: Env } => ({
  value: { databaseUrl: process.env.TEST_DATABASE_URL },
}))
