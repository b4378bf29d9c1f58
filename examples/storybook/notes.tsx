import { type ReactNode, useEffect, useState } from 'react'

export function Notes(): ReactNode {
  const [notes, setNotes] = useState<{ title: string }[] | 'loading' | 'failed'>('loading')
  useEffect(() => {
    fetch('/api/notes')
      .then((response) => (response.ok ? response.json() : 'failed'))
      .then(setNotes, () => setNotes('failed'))
  }, [])

  if (notes === 'loading') return <p role="status">Loading</p>
  if (notes === 'failed') return <p role="alert">Your notes could not be loaded</p>
  if (notes.length === 0) return <p>No notes yet</p>
  return (
    <ul>
      {notes.map(({ title }) => (
        <li key={title}>{title}</li>
      ))}
    </ul>
  )
}
