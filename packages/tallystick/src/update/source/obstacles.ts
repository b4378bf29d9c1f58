import type { Node } from '@babel/types'
import type { JsonPath } from '../../contract/json.ts'
import { formatPath } from '../../contract/paths.ts'
import { below, type Change, destinationOf, type Edit, editsByFixture, idOf } from '../edit.ts'
import { originOf, type Refusal } from './decisions.ts'
import { placeOf, textOf } from './modules.ts'
import { isComputed, pin, type Use } from './uses.ts'

/** Why a change was not made, and the place to look at. */
export interface Obstacle {
  file: string
  line: number
  reason: string
}

/** One edit of a change, and the fixture that it is for. */
export interface ChangeEdit {
  change: Change
  id: string
  edit: Edit
}

const UNREADABLE =
  'Its source could not be read. It must be TypeScript, JavaScript or JSON in UTF-8, with the fixture in a constant.'

/** What the attempts so far have shown: the changes to leave, and the expressions to keep as they are. */
export class Obstacles {
  readonly left = new Map<Change, Obstacle>()
  readonly pinned = new Map<Node, Use>()

  get size(): number {
    return this.left.size + this.pinned.size
  }

  /** For each path at which a fixture is not as predicted, leaves its changes there. With none, that value must stay. */
  noteFaults(
    root: Use,
    edits: readonly ChangeEdit[],
    paths: readonly JsonPath[],
    refusals: readonly Refusal[],
  ): void {
    const reaches = edits.map(({ edit }, i) =>
      pathsOf(edit).map((each) => destinationOf(each, root.fixture.edits.slice(i + 1)) ?? each),
    )
    for (const path of paths) {
      const use = nearestUse(root, path)
      // A computed value may only have followed a change that was meant for others.
      const mayHaveFollowed = isComputed(use) && use.source && !this.pinned.has(use.source)
      let atFault = edits.filter((_, i) => reaches[i]?.some((each) => below(path, each)))
      if (atFault.length === 0 && !mayHaveFollowed) {
        atFault = edits.filter((_, i) => reaches[i]?.some((each) => below(each, path)))
      }
      if (atFault.length === 0 && use.source) pin(use.source, use, this.pinned)
      const refusal = refusals.find(({ at }) => below(at, path) || below(path, at))
      for (const { change } of atFault) this.leave(change, ...explain(root, use, refusal))
    }
  }

  /** Nothing tells which expression made a file throw, so all that the computed ones read must stay. */
  pinComputed(use: Use): void {
    if (use.source && isComputed(use)) pin(use.source, use, this.pinned)
    else for (const child of use.children.values()) this.pinComputed(child)
  }

  leave(change: Change, node: Node | undefined, reason: string): void {
    const file = node ? placeOf(node).module.path : change.file
    if (!this.left.has(change)) this.left.set(change, { file, line: node?.loc?.start.line ?? 1, reason })
  }

  /** A later change may use a path that a skipped change would have created. */
  leaveDependants(changes: readonly Change[]): void {
    const unmade = new Map<string, [JsonPath, Obstacle][]>()
    for (const change of changes) {
      const edits = editsOf(change)
      const causes = edits.flatMap(({ id, edit }) =>
        (unmade.get(id) ?? []).filter(([path]) => pathsOf(edit).some((each) => below(path, each))),
      )
      const obstacle = this.left.get(change) ?? causes[0]?.[1]
      if (!obstacle) continue
      this.left.set(change, obstacle)
      for (const { id, edit } of edits) {
        unmade.set(id, [...(unmade.get(id) ?? []), [edit.op === 'move' ? edit.to : edit.path, obstacle]])
      }
    }
  }
}

export function editsOf(change: Change): ChangeEdit[] {
  return editsByFixture(change).flatMap((each) =>
    each.edits.map((edit) => ({ change, id: idOf(each), edit })),
  )
}

export function pathsOf(edit: Edit): JsonPath[] {
  return edit.op === 'move' ? [edit.from, edit.to] : [edit.path]
}

function explain(root: Use, use: Use, refusal: Refusal | undefined): [Node | undefined, string] {
  if (!use.source) return [undefined, UNREADABLE]
  if (isComputed(use)) {
    const code = textOf(use.source).replace(/\s+/g, ' ')
    return [use.source, `${show(use.path)} is computed, by \`${code.replace(/^(.{40}).+/u, '$1…')}\`.`]
  }
  if (!refusal) return [use.source, `${show(use.path)} cannot be edited automatically.`]
  const { node, at, by } = refusal
  const { path } = placeOf(node).module
  if (!by) return [root.part, `${show(at)} is written in ${path}, which is not part of this project.`]
  const other = by.path.length > 0 ? `${show(by.path)} of ${by.fixture.name}` : by.fixture.name
  return [
    node,
    `${show(at)} would also change in ${other}, which shares this value and still needs the old one.`,
  ]
}

function show(path: JsonPath): string {
  return path.length > 0 ? `\`${formatPath(path)}\`` : 'The fixture'
}

/** The deepest use that the edits take to a path, or to a parent of it. */
function nearestUse(root: Use, path: JsonPath): Use {
  return path.length === 0 ? root : (originOf(root, path) ?? nearestUse(root, path.slice(0, -1)))
}
