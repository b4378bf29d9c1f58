export async function send(path) {
  const response = await fetch(`http://localhost/api/${path}`)
  const reply = { data: await response.json(), status: response.status }
  if (!response.ok) throw Object.assign(new Error('Refused'), { response: reply })
  return reply
}
