export function GET() {
  return Response.json({ id: 'real' })
}
