import fs from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../../core/diagnostics/diagnostic'
import { relativePath } from '../disk/paths'
import { finishOutput } from '../output/finish'
import type { Project } from '../project'
import type { Selected } from './select'

export interface ReportInput {
  selected: readonly Selected[]
  warnings: readonly Diagnostic[]
  mode?: string
}

export async function writeReport(project: Project, { selected, mode }: ReportInput): Promise<void> {
  const stylesheets = []
  for (const { loaded, selection } of selected) {
    const { css } = await finishOutput(loaded.sheet.render(selection.candidates), loaded, { ...project.options, mode })
    stylesheets.push({ file: relativePath(project.root, loaded.file), bytes: Buffer.byteLength(css) })
  }
  fs.writeFileSync(path.resolve(project.root, project.options.report!), JSON.stringify({ stylesheets }))
}
