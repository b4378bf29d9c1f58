import type { AuthContext } from '../../../apps/api/test/contexts/auth.ts'

export { buildDocument } from '../../../apps/api/test/builders/build-document.ts'
export { test } from '../../../apps/api/test/contexts/api.ts'
export { useWorkspace } from '../../../apps/api/test/factories/workspace.ts'
export { paths } from '../../../apps/api/test/support/paths.ts'

export declare const api: AuthContext['api']
