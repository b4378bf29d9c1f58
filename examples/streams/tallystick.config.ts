import type { Config } from 'tallystick'

export default { fixtures: 'fixtures', provider: 'api', consumers: ['client'] } satisfies Config
