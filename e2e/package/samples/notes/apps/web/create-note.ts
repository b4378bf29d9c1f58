// The planted hole: this client never reads `pinned`.
export async function createNote(title: string) {
  const response = await fetch('http://localhost/notes', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ title }),
  })
  const reply = await response.json()
  return response.ok ? `Saved ${reply.title}` : `Refused as ${reply.code}`
}
