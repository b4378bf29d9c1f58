/** Marks the agent of `verify`, which the mock leaves alone. A header would not do: a gateway passes it on. */
export const UNMOCKED = Symbol.for('tallystick.unmocked')

/** A key on the toolkit's own mock servers, so that a recording does not take their replies for an API's. */
export const MOCK_SERVER: unique symbol = Symbol.for('tallystick.mock-server')
