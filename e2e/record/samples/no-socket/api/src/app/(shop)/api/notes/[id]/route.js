export async function GET(_request, { params }) {
  return Response.json({ id: 'real', asked: (await params).id })
}

export const PUT = async (request) => Response.json({ id: 'real', ...(await request.json()) })
