export { default as request } from 'supertest'
export { test } from '../../../apps/api/test/contexts/auth.ts'
