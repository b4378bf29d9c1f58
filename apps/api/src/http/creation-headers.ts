import { z } from 'zod'

/** A client that got no answer sends its request again with the same key, so that nothing is created twice. */
export const creationHeaders = z.object({ 'idempotency-key': z.string().min(1).max(200).optional() })
