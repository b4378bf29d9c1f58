import { join } from 'node:path'
import { test as base } from 'vitest'
import { launch } from '../support/launch.ts'
import { ROOT } from '../support/root.ts'
import { makeFolder } from '../support/workspace.ts'

export const test = base
  .extend('dataDir', () => makeFolder())
  .extend(
    'start',
    ({ dataDir }) =>
      (env: NodeJS.ProcessEnv = {}) =>
        launch(process.execPath, [join(ROOT, 'apps/api/src/main.ts')], {
          env: { PORT: '0', DATA_DIR: dataDir, ...env },
        }),
  )
