export { test } from '../../../apps/api/test/contexts/auth.ts'
