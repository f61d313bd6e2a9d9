// Scripts that run Tailwind's command. The stand-in brings `tailwindcss`, so only its other spellings change.
import path from 'node:path'
import { setJson } from '../edit/json'
import type { Job } from './recipe'

const RUNNER = String.raw`(?:npx|bunx|pnpx|(?:pnpm|yarn) (?:dlx|exec)|npm exec)(?: +(?:-y|--yes|--bun|--))*`
const PACKAGE = String.raw`(?:@tailwindcss/cli|tailwindcss-cli|tailwindcss|tailwind)(?:@[\w.^~-]+)?`
const FLAG = String.raw`(?= +(?:-|build\b))`
const COMMAND = new RegExp(
  [
    String.raw`\b${RUNNER} +${PACKAGE}${FLAG}`,
    String.raw`\bnode +(?:\./)?node_modules/(?:@tailwindcss/cli/dist/index\.mjs|tailwindcss/lib/cli\.js)`,
    String.raw`(?<=^|[\s"'&;|(])(?<!\brun )tailwind(?:css)?${FLAG}`,
  ].join('|'),
  'gm',
)
const SHELL_FILE = /^(?:Makefile|justfile|Procfile.*|.*Dockerfile.*|.*\.(?:sh|bat|cmd|ps1|toml|ya?ml|csproj|mk))$/i

/** Whether a script of the package runs the command. */
export function renameCommands({ draft, member }: Job, keepsTailwind: boolean): boolean {
  const command = keepsTailwind ? 'weftcss' : 'tailwindcss'
  const reason = `scripts run weftcss's command`
  const rename = (text: string, prefix: string): string =>
    text.replace(COMMAND, (found) => {
      const isInstalled = /^(?:(?:npx|bunx|pnpm exec|yarn exec) +)?tailwind(?:css)?$/.test(found)
      if (isInstalled) return keepsTailwind && (!prefix || found.includes(' ')) ? found.replace(/\w+$/, command) : found
      return prefix + command
    })

  let isUsed = false
  for (const [name, script] of Object.entries(member.manifest.scripts ?? {})) {
    if (typeof script !== 'string' || script.search(COMMAND) < 0) continue
    isUsed = true
    setJson(draft, member.manifestFile, ['scripts', name], rename(script, ''), reason)
  }
  for (const file of member.files.filter((each) => SHELL_FILE.test(path.basename(each)) && !/-lock\./.test(each))) {
    const text = draft.read(file)!
    if (text.search(COMMAND) < 0) continue
    isUsed = true
    draft.write(file, rename(text, 'npx '), reason)
  }
  return isUsed
}
