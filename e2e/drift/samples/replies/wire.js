// Every message passes through here, on both sides. Brute force replaces this file to change one.
export const wire = (send) => send
