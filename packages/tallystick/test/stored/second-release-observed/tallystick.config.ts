import type { Config } from 'tallystick'

export default {
  fixtures: 'fixtures/src',
  provider: { dir: 'api', observe: true },
  consumers: [{ dir: 'web', observe: true }],
} satisfies Config
