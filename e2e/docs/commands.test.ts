import { expect, test } from 'vitest'
import { pages, parsePage } from './support/pages.ts'
import { unknownCommands } from './support/unknown-commands.ts'

test.for(pages)('every command and flag in $path exists', (page) => {
  expect(unknownCommands(page)).toEqual([])
})

test.for([
  ['```sh\nnpx tallystick lint\n```', 'tallystick lint'],
  ['```sh\ntallystick check --json \\\n  --shard=1/2 | tee --append\n```', 'tallystick check --shard'],
  ['```yaml\n- run: npx tallystick diff main --md\n```', 'tallystick diff --md'],
  ['```console\n$ tallystick serve -p 1\n```', 'tallystick serve -p'],
  ['Run `npm run drift -- --all`.', 'tallystick drift --all'],
  ['Run `npm run mutate`.', 'npm run mutate'],
] as const)('%j is caught', ([text, unknown]) => {
  expect(unknownCommands(parsePage('docs/new.md', text))).toEqual([unknown])
})
