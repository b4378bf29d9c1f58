export { toOpenApi, toPact } from './formats/export-document.ts'
export { fromHar, fromOpenApi, fromPact } from './formats/import-document.ts'
