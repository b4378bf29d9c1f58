export const id = 1
export const getManual = async () => ({ manual: id }) // manual
