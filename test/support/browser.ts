import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'
import { describe } from 'vitest'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']
const onPath = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((dir) => NAMES.map((name) => path.join(dir, name)))
const executablePath = [process.env.CHROME_PATH, ...onPath].find((file) => file && fs.existsSync(file))

/** `describe` for tests that need Chromium. Without it they are skipped, except in CI, where they fail. */
export function describeInBrowser(name, define) {
  if (executablePath) return describe(name, define)
  const reason = 'Chromium was not found on PATH or in CHROME_PATH'
  if (process.env.CI) throw new Error(`${reason}, and CI must run "${name}".`)
  console.warn(`Skipping "${name}": ${reason}.`)
  return describe.skip(name, define)
}

export function launchBrowser() {
  return chromium.launch({
    executablePath,
    args: [
      ...['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
      // A tile that is painted again only in part differs by a few pixels, so a picture would depend on timing.
      '--disable-partial-raster',
    ],
  })
}
