import type { Command } from 'commander'

/** Commander misses a required flag before it sees a mistyped one, and so would suggest nothing for `--ulr`. */
export function requireLast(command: Command): void {
  for (const option of command.options.filter(({ mandatory }) => mandatory)) {
    option.makeOptionMandatory(false)
    command.hook('preAction', () => {
      if (command.getOptionValue(option.attributeName()) !== undefined) return
      command.error(`error: required option '${option.flags}' not specified`)
    })
  }
}
