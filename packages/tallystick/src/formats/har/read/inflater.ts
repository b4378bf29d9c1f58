const FREE_BYTES = 64 * 2 ** 20
const BYTES_PER_BYTE = 20

/** Decompresses a recording's bodies from one budget, so that a small file cannot fill the memory. */
export class Inflater {
  #budget = FREE_BYTES

  /** Nothing when the bytes are not in that format, or outgrow the budget. */
  async inflate(bytes: Uint8Array, format: string): Promise<Uint8Array | undefined> {
    this.#budget = Math.max(this.#budget, 0) + bytes.length * BYTES_PER_BYTE
    const meter = new TransformStream<Uint8Array, Uint8Array>({
      transform: (chunk, controller): void => {
        this.#budget -= chunk.length
        if (this.#budget < 0) controller.error()
        else controller.enqueue(chunk)
      },
    })
    try {
      const stream = new Response(bytes as BodyInit).body
        ?.pipeThrough(new DecompressionStream(format as CompressionFormat))
        .pipeThrough(meter)
      return new Uint8Array(await new Response(stream).arrayBuffer())
    } catch {
      return undefined
    }
  }
}
