import fs from 'node:fs'
import path from 'node:path'
import { version } from '../../package.json'
import { attempt, readFile } from '../disk/files'
import { hashOf } from '../hash'
import type { Scan } from '../sources/scan'
import type { Import } from './import-kinds'

/** What a walk has read of one file. */
export interface Module {
  /** It holds while the file has this signature. */
  signature: string
  imports: Import[]
  scan?: Scan
  /** Without what the warnings need, for when the file may be dead. */
  quietScan?: Scan
}

/** Where the modules are kept from one build to the next, and all else that their scans depend on. */
export interface Store {
  file: string
  settings: string
}

/** The first line of the file. It fails for another version, other settings, or any damage. */
const sealOf = ({ settings }: Store, body: string): string => hashOf(`${version}\0${settings}\0${body}`)

export function readModules(store: Store): Map<string, Module> {
  const [seal, body = ''] = readFile(fs, store.file)?.toString().split('\n') ?? []
  return new Map(seal && seal === sealOf(store, body) ? JSON.parse(body) : [])
}

export function writeModules(store: Store, modules: Iterable<[string, Module]>): void {
  // JSON would lose a filter.
  const body = JSON.stringify([...modules].filter(([, { imports }]) => !imports.some((each) => 'accepts' in each)))
  attempt(() => {
    fs.mkdirSync(path.dirname(store.file), { recursive: true })
    fs.writeFileSync(store.file, `${sealOf(store, body)}\n${body}`)
  })
}
