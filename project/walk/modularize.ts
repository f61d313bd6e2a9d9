import { attempt } from '../disk/files'
import { HOLE, type Import, importOf, type RequestImport } from './import-kinds'

/** Next.js's `modularizeImports`: by a pattern for the request, the template of each member's own request. */
export type Modularization = Record<string, { transform: string | Record<string, string> }>

const wordsOf = (name: string): string[] => name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d]+/g) ?? []

const HELPERS = new Map<string | undefined, (text: string) => string>([
  [undefined, (text) => text],
  ['lowerCase', (text) => text.toLowerCase()],
  ['upperCase', (text) => text.toUpperCase()],
  ['kebabCase', (text) => wordsOf(text).join('-').toLowerCase()],
  [
    'camelCase',
    (text) =>
      wordsOf(text)
        .map((word, index) => (index > 0 ? word[0].toUpperCase() + word.slice(1).toLowerCase() : word.toLowerCase()))
        .join(''),
  ],
])

const matchWhole = (pattern: string, text: string): string[] | null | undefined =>
  attempt(() => new RegExp(`^(?:${pattern})$`).exec(text))

/** The imports that the compiler makes of `import { A, B } from 'kit'`. */
export function modularizedImports(rules: Modularization, { request, clause }: RequestImport): Import[] {
  return Object.entries(rules).flatMap(([pattern, { transform }]) => {
    const matches = clause && matchWhole(pattern, request)
    if (!matches) return []
    const templates = Object.entries(typeof transform === 'string' ? { '.*': transform } : transform)
    const members = clause.replace(/\/\*[^]*?\*\/|\/\/.*|\bas\s+[\w$]+/g, ' ').match(/[\w$]+(?=[^{]*\})/g) ?? []
    return members.flatMap((member) =>
      templates.flatMap(([memberPattern, template]) => {
        const memberMatches = matchWhole(memberPattern, member)
        return memberMatches ? importOf('import', fill(template, { member: [member], matches, memberMatches })) : []
      }),
    )
  })
}

/** What it does not know becomes a hole. */
function fill(template: string, values: Record<string, string[]>): string {
  const filled = template.replace(/\{\{(.*?)\}\}/g, (_, tag: string) => {
    const [, helper, name, index = 0] =
      /^\s*(?:(\w+)\s+)?(member|matches|memberMatches)(?:\.\[?(\d+)\]?)?\s*$/.exec(tag) ?? []
    return (name && HELPERS.get(helper)?.(values[name][Number(index)] ?? '')) ?? HOLE
  })
  return filled.replace(/\/{2,}/g, '/')
}
