import { ignoreObsoleteSnapshots, type RunResults } from '../../../adapters/jest/internals.ts'
import { displayPath } from '../../../files/paths.ts'
import { StageWriter } from '../../side-process.ts'
import { readJob } from '../job.ts'

type TestFile = { path: string }

/** One of Jest's `--reporters`, which notes how far the run has come. Jest makes it after the global set-up. */
export default class SideReporter {
  readonly #stages = new StageWriter(readJob().scratch)

  onRunStart(): void {
    this.#stages.run('its tests to start')
  }

  onTestFileStart({ path }: TestFile): void {
    this.#stages.testFile(displayPath(path), 'loading')
  }

  onTestCaseStart({ path }: TestFile): void {
    this.#stages.testFile(displayPath(path), 'testing')
  }

  onTestFileResult({ path }: TestFile): void {
    this.#stages.testFile(displayPath(path), 'done')
  }

  onRunComplete(_contexts: unknown, results: RunResults): void {
    ignoreObsoleteSnapshots(results)
    this.#stages.run('its globalTeardown')
  }
}
