import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { attempt } from '../../contract/errors.ts'
import { realPath } from '../../files/paths.ts'
import { withScratch } from '../../process/supervisor.ts'
import { type LoadedFixture, loadFixtures } from '../../workspace/fixtures/load-fixtures.ts'

/**
 * The fixtures as they would load if these files had been written. Each edited file must keep its path, for its
 * imports and for those who import it, and three loaders read: ours, jiti and Node's. So their reads are redirected to a copy.
 */
export function loadEdited(
  files: readonly { path: string; after: string }[],
  { root, fixtureSource }: { root: string; fixtureSource: string },
): Promise<LoadedFixture[]> {
  return withScratch(async (scratch) => {
    const copies = new Map<unknown, string>()
    for (const [i, { path, after }] of files.entries()) {
      copies.set(realPath(join(root, path)), join(scratch, String(i)))
      fs.writeFileSync(join(scratch, String(i)), after)
    }
    const { openSync, readFileSync } = fs
    const lead = <Path>(path: Path): Path | string =>
      (typeof path === 'string' && copies.get(attempt(() => realPath(path)))) || path
    fs.openSync = (path, flags, mode) => openSync(flags === 'r' ? lead(path) : path, flags, mode)
    fs.readFileSync = ((path: fs.PathOrFileDescriptor, options: BufferEncoding) =>
      readFileSync(lead(path), options)) as typeof readFileSync
    syncBuiltinESMExports()
    try {
      return await loadFixtures(fixtureSource, root)
    } finally {
      Object.assign(fs, { openSync, readFileSync })
      syncBuiltinESMExports()
    }
  })
}
