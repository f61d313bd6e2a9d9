import { createRequire } from 'node:module'
import type { Compilation } from 'webpack'
import { checkEmittedCss } from '../../project/checks/uncompiled'
import { report } from '../../project/pipeline/diagnostics'
import type { Project } from '../../project/project'
import { compilationContext } from './compilation-context'
import { findUncompiledCss } from './emitted-css'
import { originsIn } from './loader-advice'

/** Checks what the compilation emits, after every plugin that may still change it. */
export function checkOutput(compilation: Compilation, project: Project): void {
  if (project.options.diagnostics === 'off') return
  const stage = compilation.compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT
  compilation.hooks.processAssets.tap({ name: 'weftcss', stage }, () => {
    const uncompiled = findUncompiledCss(compilation, project)
    if (uncompiled.length === 0) return
    const origins = originsIn(compilation, createRequire(import.meta.url).resolve('./loader.js'))
    report(project, compilationContext(compilation, false), checkEmittedCss(project, uncompiled, origins))
  })
}
