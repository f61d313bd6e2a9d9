import path from 'node:path'
import { planSwitch } from '../../cli/switch/plan'
import { createFolder } from './folder'

/** The edits that a switch plans for these files. builds.test.ts builds such results. */
export async function plan(files, start = '.') {
  const { dir } = createFolder(files)
  const show = (file) => path.relative(dir, file).replaceAll(path.sep, '/')
  const { draft, notes, findings, manager } = await planSwitch(path.join(dir, start), show)
  const read = (name) => draft.read(path.join(dir, name))
  return {
    dir,
    draft,
    read,
    manager,
    json: (name = 'package.json') => JSON.parse(read(name)!.trimStart()),
    changed: draft.changes.map(({ file }) => show(file)).filter((name) => !name.includes('.weftcss/')),
    said: [...findings, ...notes].join('\n'),
  }
}
