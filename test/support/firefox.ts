import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'vitest'

const executable = process.env.FIREFOX_91_PATH

/** It must reach nothing but the test's own server. */
const PREFERENCES = {
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.ssl': '127.0.0.1',
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'app.update.enabled': false,
}

/** `test` for one that needs Firefox 91. Without it the test is skipped, except in CI, where it fails. */
export function testInFirefox(name, run) {
  if (executable) return test(name, run)
  if (process.env.CI) throw new Error(`FIREFOX_91_PATH is not set, and CI must run "${name}".`)
  console.warn(`Skipping "${name}": FIREFOX_91_PATH is not set.`)
  return test.skip(name, run)
}

/** Shows a page until `done` settles. No driver knows so old a Firefox, so the page must report by itself. */
export async function openInFirefox(url, done) {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-firefox-'))
  const port = Number(new URL(url).port)
  const preferences = Object.entries({
    ...PREFERENCES,
    'network.proxy.http_port': port,
    'network.proxy.ssl_port': port,
  })
  fs.writeFileSync(
    path.join(profile, 'user.js'),
    preferences.map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`).join(''),
  )
  const child = spawn(executable, ['--headless', '--no-remote', '--profile', profile, url], {
    env: { ...process.env, HOME: profile, MOZ_DISABLE_CONTENT_SANDBOX: '1' },
    stdio: 'ignore',
    // Its own group, so that its content processes end with it.
    detached: true,
  })
  const exit = once(child, 'exit')
  try {
    return await Promise.race([done, exit.then(([code]) => Promise.reject(new Error(`Firefox ended with ${code}.`)))])
  } finally {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    await exit
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 10 })
  }
}
