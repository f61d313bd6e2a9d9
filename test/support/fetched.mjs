import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

/** A folder that is filled on first use, and kept. `fill` may give a folder inside its own to keep in its place. */
export function fetchedOnce(folder, fill) {
  if (fs.existsSync(folder)) return folder
  fs.mkdirSync(path.dirname(folder), { recursive: true })
  const staging = fs.mkdtempSync(`${folder}-`)
  try {
    // A rename is atomic, so other processes see all of it or none.
    fs.renameSync(fill(staging) ?? staging, folder)
  } catch (thrown) {
    const fetchedByAnother = fs.existsSync(folder)
    if (!fetchedByAnother) throw thrown
  } finally {
    fs.rmSync(staging, { recursive: true, force: true })
  }
  return folder
}

/** A folder in which these packages are installed, each as `npm install` takes it. */
export function installedOnce(folder, packages) {
  return fetchedOnce(folder, (staging) => {
    fs.writeFileSync(path.join(staging, 'package.json'), '{}')
    const flags = '--legacy-peer-deps --ignore-scripts --no-audit --no-fund'
    execSync(`npm install ${packages.join(' ')} ${flags}`, { cwd: staging, stdio: 'pipe' })
  })
}
