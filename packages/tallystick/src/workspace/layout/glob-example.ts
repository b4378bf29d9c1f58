/** A glob of the root's config, with the wildcards that lead to the side filled in. */
export function narrow(glob: string, folder: string): string {
  if (folder === '.' || folder.startsWith('..')) return glob
  const steps = folder.split('/')
  return glob
    .replace(/^\.\//, '')
    .split('/')
    .map((step, depth) => (step === '*' && steps[depth]) || step)
    .join('/')
    .replace(/^\*\*\/(?=.*\/)/, `${folder}/`)
}

/** A path that the glob matches. */
export function exampleOf(glob: string, testFolder: string, name: string, extension: string): string {
  const pick = (_: string, list: string): string => {
    const choices = list.split(/[,|]/)
    return choices.find((choice) => [extension, extension[0], 'test'].includes(choice)) ?? choices[0] ?? ''
  }
  return glob
    .replace('?(*.)', '*.')
    .replace(/\?\([^)]*\)/g, '')
    .replace(/\[(jt|tj)\]/g, extension.charAt(0))
    .replace(/\{([^}]*)\}/g, pick)
    .replace(/[@+]?\(([^)]*)\)/g, pick)
    .replace(/^(\.\/)?\*\*\/(?=[^/]*$)/, `${testFolder}/`)
    .replaceAll('**/', '')
    .replace(/\.\*$/, `.${extension}`)
    .replace(/\*+/g, name)
}
