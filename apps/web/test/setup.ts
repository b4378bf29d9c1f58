import '@testing-library/jest-dom/vitest'
import { configure } from '@testing-library/react'

// A passing test never waits this long. The default, one second, is too tight for a busy machine.
configure({ asyncUtilTimeout: 2000 })
