import { lazy } from '../fixtures/lazy.fixture.js'

let copy

export function cachedCopy() {
  copy ??= { ...lazy }
  return copy
}
