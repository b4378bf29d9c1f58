// What any block may use without an import. A file here that is named after a page adds to it for that page.
import type { createApp } from '../../../apps/api/src/create-app.ts'

export * as fixtures from '@repo/fixtures'
export { provider } from 'tallystick/supertest'
export { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'

export declare const app: ReturnType<typeof createApp>
