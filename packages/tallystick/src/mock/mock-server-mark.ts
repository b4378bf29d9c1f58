/** A key on the toolkit's own mock servers, so that a recording does not take their replies for an API's. */
export const MOCK_SERVER: unique symbol = Symbol.for('tallystick.mock-server')
