export { screen } from '@testing-library/react'
export { expectAccount } from '../../../apps/web/test/expect-account.ts'
export { fillIn } from '../../../apps/web/test/fill-in.ts'
export { test } from '../../../apps/web/test/test.tsx'
