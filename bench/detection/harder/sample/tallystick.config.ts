import type { Config } from 'tallystick'

// One side has both roles, so that a gate starts Vitest once.
const side = { dir: 'tallystick', runner: 'vitest' } as const

export default { fixtures: 'tallystick', provider: side, consumers: [side] } satisfies Config
