import { join } from 'node:path'
import { parsePath } from '../../../src/contract/paths.ts'
import { editSources } from '../../../src/update/source/edit-sources.ts'
import { loadFixtures } from '../../../src/workspace/fixtures/load-fixtures.ts'
import { type Files, makeFolder } from '../../support/make-folder.ts'

export const move = (from: string, to: string) => ({ op: 'move', from: parsePath(from), to: parsePath(to) })
export const set = (path: string, value: unknown) => ({ op: 'set', path: parsePath(path), value })
export const remove = (path: string) => ({ op: 'remove', path: parsePath(path) })

/** Each change is a fixture's name and its edits. `texts` has the files that would change. */
export async function runEdits(files: Files, changes: [string, ...object[]][], folder = '') {
  const root = join(makeFolder(files), folder)
  const loaded = await loadFixtures(root, root)
  const result = await editSources(
    changes.map(([fixture, ...edits]) => {
      const { file } = loaded.find(({ exportName }) => exportName === fixture)
      return { fixture, file, edits, description: '' }
    }),
    loaded,
    { root, fixtureSource: root },
  )
  return {
    ...result,
    root,
    loaded,
    texts: Object.fromEntries(result.files.map(({ path, after }) => [path, after])),
    reasons: result.left.map(
      ({ change, file, line, reason }) => `${change.fixture} ${file}:${line} ${reason}`,
    ),
  }
}
