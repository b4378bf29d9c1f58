import type { TestApi } from 'tallystick/vitest'

export declare const api: TestApi
