import { matchers } from 'tallystick/vitest'
import { expect } from 'vitest'

expect.extend(matchers)
