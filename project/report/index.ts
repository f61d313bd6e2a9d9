import fs from 'node:fs'
import path from 'node:path'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { compareText } from '../../core/text'
import { readFile } from '../disk/files'
import { relativePath } from '../disk/paths'
import type { Project } from '../project'
import type { Report } from './data'
import { toPage } from './page'
import { type Built, describeStylesheet } from './stylesheet'
import { themeVariablesOf } from './variables'

export interface ReportInput {
  /** Tells it from the other builds of this process that write to the same report. */
  author: string
  stylesheets: readonly Built[]
  warnings: readonly Diagnostic[]
  mode?: string
}

type Part = Omit<Report, 'unusedVariables'> & { variables: ReturnType<typeof themeVariablesOf> }

/** By the report's path, and then by author. */
const parts = new Map<string, Map<string, Part>>()

/** Gives a warning if the file cannot be written, which is no reason to lose the CSS. */
export async function writeReport(
  project: Project,
  { author, stylesheets, warnings, mode }: ReportInput,
): Promise<Diagnostic[]> {
  const file = project.reportFile!
  const part: Part = {
    stylesheets: await Promise.all(stylesheets.map((built) => describeStylesheet(project, built, mode))),
    variables: stylesheets.flatMap((built) => themeVariablesOf(project, built)),
    warnings: warnings.map(({ id, message, location }) => ({
      id,
      message,
      ...(location && {
        file: relativePath(project.root, location.file),
        line: location.line,
        column: location.column,
      }),
    })),
  }
  const byAuthor = parts.get(file) ?? parts.set(file, new Map()).get(file)!
  byAuthor.delete(author)
  byAuthor.set(author, part)
  return writeLatest(file)
}

/** Also for after a step that may have removed it, such as webpack's `output.clean`. */
export function writeLatest(file: string): Diagnostic[] {
  if (!parts.has(file)) return []
  const report = join([...parts.get(file)!.values()])
  const text = file.endsWith('.json') ? `${JSON.stringify(report, null, 2)}\n` : toPage(report)
  try {
    // A watcher of its folder would otherwise start one build after another.
    if (readFile(fs, file)?.toString() === text) return []
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, text)
    return []
  } catch (thrown) {
    return [warning('report-not-written', `The report cannot be written. ${(thrown as Error).message}`)]
  }
}

function join(all: Part[]): Report {
  const distinct = <Item>(items: Item[], keyOf: (item: Item) => string): Item[] => [
    ...new Map(items.map((item) => [keyOf(item), item])).values(),
  ]
  const variables = all.flatMap((part) => part.variables)
  const used = new Set(variables.filter(({ isUsed }) => isUsed).map(({ name }) => name))
  const unused = variables.filter(({ name }) => !used.has(name)).map(({ isUsed, ...variable }) => variable)
  return {
    stylesheets: distinct(
      all.flatMap((part) => part.stylesheets),
      ({ file }) => file,
    ).sort((a, b) => compareText(a.file, b.file)),
    unusedVariables: distinct(unused, JSON.stringify),
    warnings: distinct(
      all.flatMap((part) => part.warnings),
      JSON.stringify,
    ),
  }
}
