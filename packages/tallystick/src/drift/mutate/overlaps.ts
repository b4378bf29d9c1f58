import { type Path, segmentCovers } from '../../contract/paths/path.ts'

/** Whether two paths, either with wildcards, can lead the same way for as long as both last. */
export function overlaps(a: Path, b: Path): boolean {
  return a.every((step, i) => {
    const other = b[i]
    return other === undefined || segmentCovers(step, other) || segmentCovers(other, step)
  })
}
