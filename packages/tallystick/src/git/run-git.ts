import type { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { TallystickError } from '../contract/errors.ts'
import { supervise } from '../process/supervisor.ts'

export interface GitOutcome {
  ok: boolean
  /** Its output, or its complaint. */
  text: string
}

// A hook that runs us sets these, and they would point git at the user's own index or at the wrong folder.
const UNSET = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined }

/** Runs git with no shell. Throws only when git cannot be started. */
export async function runGit(
  args: readonly string[],
  cwd: string,
  env?: NodeJS.ProcessEnv,
): Promise<GitOutcome> {
  // It stays on the terminal, where a partial clone may ask for a password.
  const { child, exited } = supervise('git', args, {
    cwd,
    env: { ...process.env, ...UNSET, ...env },
    detached: false,
  })
  try {
    const [code, stdout, stderr] = await Promise.all([
      exited,
      text(child.stdout as Readable),
      text(child.stderr as Readable),
    ])
    return code === 0 ? { ok: true, text: stdout.replace(/\r?\n$/, '') } : { ok: false, text: stderr.trim() }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code !== 'ENOENT') return { ok: false, text: message }
    throw new TallystickError('Reading another commit needs git, which is not on the PATH. Install it.')
  }
}
