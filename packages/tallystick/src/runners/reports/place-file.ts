import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Side } from '../../workspace/sides/side.ts'

/** The side that a reported test file belongs to, and the file's path from the root. */
export function placeFile(
  reported: string,
  sides: readonly Side[],
): { side: Side; name: string } | undefined {
  const path = posix.join('/', reported.replaceAll('\\', '/'))
  const candidates = sides.flatMap((side) => {
    // A side at the root has no folder of its own to look for, so any tail of the path may be its file.
    const marker = posix.join('/', side.folder, '/')
    const ends = [...path.matchAll(/\//g)]
      .filter(({ index }) => path.startsWith(marker, index))
      .map(({ index }) => index + marker.length)
    return ends.map((end) => {
      const rest = path.slice(end)
      const isHere = existsSync(join(side.dir, rest))
      const rank = (isHere ? 2 : 0) + (side.folder === '.' ? 0 : 1)
      return { side, name: posix.join(side.folder, rest), rank, end }
    })
  })
  // The path may come from another machine, and hold more than one side's folder.
  const [best] = candidates.sort((a, b) => b.rank - a.rank || b.end - a.end)
  return best && { side: best.side, name: best.name }
}
