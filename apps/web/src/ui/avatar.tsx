import './avatar.css'
import type { ReactNode } from 'react'

const graphemes = new Intl.Segmenter()

/** A name's first letter in a circle. It is decoration: show the name beside it. */
export function Avatar({ name }: { name: string }): ReactNode {
  return (
    <span className="avatar" aria-hidden="true">
      {graphemes.segment(name).containing(0)?.segment}
    </span>
  )
}
