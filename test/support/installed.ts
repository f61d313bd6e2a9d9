import path from 'node:path'
import { createProject } from '../loader/harness'

const REPOSITORY = path.resolve(import.meta.dirname, '../..')

/** A project in which weftcss is installed, and Tailwind is not. */
export function createInstalled(files) {
  const project = createProject(files)
  project.write({ 'node_modules/weftcss': { linkTo: path.relative(project.dir, REPOSITORY) } })
  return project
}
