import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { matchesAny } from '../../core/lint/check'
import { decodeText } from '../../core/text'
import { browsersFor, type Since } from '../browsers'
import { readFile } from '../disk/files'
import { patternsOf } from '../options'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'

const NEVER = Infinity

/** What no lowering can give. A class's own name is escaped in its CSS, and so matches none of these. */
export const FEATURES: [name: string, inCss: RegExp, Since][] = [
  ['`:has()`', /(?<!\\):has\(/, [105, 121, 15.4]],
  ['container queries', /(?<!\\)@container\b|container-type:|[ (-][\d.]+cq(?:[whib]|min|max)\b/, [105, 110, 16]],
  ['`:where()` and `:is()`', /(?<!\\):(?:where|is)\(/, [88, 78, 14]],
  ['`:focus-visible`', /(?<!\\):focus-visible/, [86, 85, 15.4]],
  ['`:user-valid`', /(?<!\\):user-(?:in)?valid/, [119, 88, 16.5]],
  ['`:nth-child(… of …)`', /(?<!\\):nth-(?:last-)?child\([^)]* of /, [111, 113, 9]],
  ['`::details-content`', /::details-content/, [131, 143, 18.4]],
  ['`@starting-style`', /(?<!\\)@starting-style/, [117, 129, 17.5]],
  ['`transition-behavior`', / transition-behavior:/, [117, 129, 17.4]],
  ['subgrid', /: subgrid/, [117, 71, 16]],
  ['`gap` in a flex container', / (?:row-|column-)?gap:/, [84, 63, 14.1]],
  ['`aspect-ratio`', / aspect-ratio:/, [88, 89, 15]],
  ['`text-wrap`', / text-wrap: (?:no)?wrap/, [114, 124, 17.4]],
  ['`text-wrap: balance`', / text-wrap: balance/, [114, 121, 17.5]],
  ['`text-wrap: pretty`', / text-wrap: pretty/, [117, NEVER, 26]],
  ['`field-sizing`', / field-sizing:/, [123, 152, 26.2]],
  ['`accent-color`', / accent-color:/, [93, 92, 15.4]],
  ['`color-scheme`', / color-scheme:/, [81, 96, 13]],
  ['`backdrop-filter`', / backdrop-filter:/, [76, 103, 9]],
  ['`overflow: clip`', / overflow(?:-[xy])?: clip/, [90, 81, 16]],
  ['`overflow-wrap: anywhere`', / overflow-wrap: anywhere/, [80, 65, 15.4]],
  ['`overscroll-behavior`', / overscroll-behavior/, [63, 59, 16]],
  ['`scroll-behavior`', / scroll-behavior: smooth/, [61, 36, 15.4]],
  ['`scrollbar-gutter`', / scrollbar-gutter:/, [94, 97, 18.2]],
  ['`scrollbar-width`', / scrollbar-width:/, [121, 64, 18.2]],
  ['`scrollbar-color`', / scrollbar-color:/, [121, 64, 26.2]],
  ['`contain`', / contain:/, [52, 69, 15.4]],
  ['`zoom`', / zoom:/, [1, 126, 3.1]],
  ['the `lh` unit', /[ (-][\d.]+lh\b/, [109, 120, 16.4]],
  ['the `rlh` unit', /[ (-][\d.]+rlh\b/, [111, 120, 16.4]],
  ['conic gradients', / conic-gradient\(/, [69, 83, 12.1]],
  ['`light-dark()`', /light-dark\(/, [123, 120, 17.5]],
]

const featuresOfClasses = new WeakMap<CompiledStylesheet, Map<string, typeof FEATURES>>()

interface Used {
  sheet: CompiledStylesheet
  candidates: readonly string[]
}

/** One warning for each feature that a class needs and a target lacks. */
export function checkTargets(project: Project, used: readonly Used[], scans: readonly Scan[]): Diagnostic[] {
  const browsers = browsersFor(project.options.targets!, project.root)
  const lacked = FEATURES.filter(([, , since]) => browsers.lacking(since))
  const ignored = patternsOf(project.options.ignoreNames)
  const users = new Map(lacked.map((feature) => [feature, new Set<string>()]))
  for (const { sheet, candidates } of used) {
    const known = featuresOfClasses.get(sheet) ?? featuresOfClasses.set(sheet, new Map()).get(sheet)!
    for (const name of [...candidates, ...sheet.inlined]) {
      if (!known.has(name)) {
        const css = sheet.cssOf(name)
        // Under `supports-*` the author has seen to it.
        known.set(
          name,
          name.includes('supports-') || matchesAny(ignored, name) ? [] : lacked.filter(([, inCss]) => inCss.test(css)),
        )
      }
      for (const feature of known.get(name)!) users.get(feature)!.add(name)
    }
  }

  return [...users].flatMap(([[feature, , since], [name, ...others]]) => {
    if (name === undefined) return []
    const file = scans.find(({ candidates }) => candidates.includes(name))?.file
    const text = file ? decodeText(readFile(project.fs, file) ?? '') : ''
    const start = text.indexOf(name)
    const subject = others.length > 0 ? `\`${name}\` and ${others.length} more cannot` : `\`${name}\` cannot`
    const message = `${subject} work in ${browsers.lacking(since)}, which lacks ${feature}. Make sure that the page does without it there, or raise \`targets\`.`
    return warning('unsupported-in-target', message, {
      at: start < 0 ? undefined : { source: { file: file!, text }, start, end: start + name.length },
    })
  })
}
