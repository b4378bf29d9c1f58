/** Marks the agent of `verify`, which the mock leaves alone. A header would not do: a gateway passes it on. */
export const UNMOCKED = Symbol.for('tallystick.unmocked')
