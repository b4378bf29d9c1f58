export { fromHar, fromOpenApi, fromPact } from './formats/from-document.ts'
export { toOpenApi, toPact } from './formats/to-document.ts'
