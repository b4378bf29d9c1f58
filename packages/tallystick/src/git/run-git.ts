import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { TallystickError } from '../contract/errors.ts'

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
  try {
    const { stdout } = await promisify(execFile)('git', args, {
      cwd,
      env: { ...process.env, ...UNSET, ...env },
    })
    return { ok: true, text: stdout.replace(/\r?\n$/, '') }
  } catch (error) {
    const { code, stderr = '' } = error as NodeJS.ErrnoException & { stderr?: string }
    if (code !== 'ENOENT') return { ok: false, text: stderr.trim() }
    throw new TallystickError('Reading another commit needs git, which is not on the PATH. Install it.')
  }
}
