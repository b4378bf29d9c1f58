import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { spoolWriter } from '../tap.ts'
import { tapServers } from './tap-servers.ts'

// Preloaded into every process and thread of an API's run. It is copied into the spool's folder, and runs alone.

// A team's tests may themselves be run by an older Node.
if ('getBuiltinModule' in process) tapServers(spoolWriter(dirname(fileURLToPath(import.meta.url))))
