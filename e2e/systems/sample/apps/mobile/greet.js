export async function greet(id) {
  const response = await fetch(`http://localhost:3000/api/users/${id}`)
  const { name } = await response.json()
  return `Hello, ${name}`
}
