import fs from 'node:fs'
import NodeModule, { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import vm from 'node:vm'
import { attempt } from '../disk/files'
import { Snapshot } from '../disk/snapshot'
import type { ModuleDefaults } from '../../core/design/host'
import { decodeText } from '../../core/text'
import { builtInNameOf, calledDefaultConfig, createBuiltIn } from '../../core/config/tailwind-modules'
import { forImport, forRequire } from './interop'
import { filesForNativeLoad } from './native'
import { candidatesFor, isInPackage, resolveModule } from './resolve'
import { toCommonJs } from './transform'

interface Module {
  exports: unknown
  /** Written as an ES module, whatever it was turned into. */
  isEsm?: boolean
}

/** An ordinary error with Node's code, since configs catch it to make an import optional. */
export class ModuleNotFound extends Error {
  readonly code = 'MODULE_NOT_FOUND'

  constructor(
    readonly id: string,
    readonly importer: string,
  ) {
    super(`Cannot find module '${id}' from ${importer}`)
  }
}

const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname', 'jitiImport', 'jitiESMResolve']

/**
 * A config or a plugin with all that it imports, evaluated apart from Node's own module cache. That lets
 * `tailwindcss/*` mean ours in these modules and nowhere else, and lets them load afresh after a change.
 */
export class ModuleGraph {
  /** It grows when a plugin requires a file as it runs. */
  readonly files: string[] = []
  /** Files that would have mended an import that failed. */
  readonly missingFiles: string[] = []
  private readonly modules = new Map<string, Module>()
  private readonly projectSources = new Map<string, string>()
  private readonly packageFiles = new Set<string>()
  private readonly snapshot = new Snapshot(fs)

  constructor(private readonly defaults: ModuleDefaults) {}

  projectSourceOf(file: string): string | undefined {
    return this.projectSources.get(file)
  }

  isCurrent(): boolean {
    return this.snapshot.isCurrent()
  }

  async import(file: string): Promise<unknown> {
    if (!this.modules.has(file)) {
      try {
        await this.evaluate(file, true)
      } catch (thrown) {
        this.modules.delete(file)
        throw thrown
      }
    }
    const { exports, isEsm } = this.modules.get(file)!
    return forImport(exports, isEsm)
  }

  require(file: string): unknown {
    if (!this.modules.has(file)) {
      try {
        this.evaluate(file, false)
      } catch (thrown) {
        this.modules.delete(file)
        throw thrown
      }
    }
    const { exports, isEsm } = this.modules.get(file)!
    return isEsm ? forRequire(exports) : exports
  }

  /** Gives a promise only if `isAsync`. The module is known from the start, so that imports may form a cycle. */
  private evaluate(file: string, isAsync: boolean): Promise<void> | undefined {
    const nodeRequire = createRequire(file)
    const module: Module = { exports: {} }
    this.modules.set(file, module)
    if (file.endsWith('.node')) return void (module.exports = nodeRequire(file))
    const source = this.read(file)
    if (file.endsWith('.json')) return void (module.exports = parseJson(source, file))

    const body = compileCommonJs(source, file)
    if (body) return this.run(body, module, file)

    const runTransformed = (): Promise<void> | undefined => {
      const code = toCommonJs(source, file, isAsync)
      module.isEsm = code.includes('"__esModule"')
      const text = isAsync ? `return (async () => {${code}\n})()` : code
      return this.run(vm.compileFunction(text, PARAMETERS, { filename: file }), module, file)
    }
    const canBeNative = isInPackage(file) && (isAsync || process.features.require_module)
    const nativeFiles = canBeNative ? filesForNativeLoad(file) : undefined
    if (!nativeFiles) return runTransformed()
    for (const nativeFile of nativeFiles) {
      this.trackPackageFile(nativeFile)
      this.snapshot.addRead(nativeFile)
    }
    const adopt = (namespace: object): void => {
      const exports = Object.defineProperty({ ...namespace }, '__esModule', { value: true })
      Object.assign(module, { isEsm: true, exports })
    }
    // Node refuses what only bundlers take, such as an import with no extension. A real mistake fails again.
    if (isAsync) return importNatively(file).then(adopt, runTransformed)
    const namespace = attempt(() => nodeRequire(file))
    return namespace ? void adopt(namespace) : runTransformed()
  }

  private run(body: ReturnType<typeof vm.compileFunction>, module: Module, file: string): Promise<void> | undefined {
    const base = path.dirname(file)
    const require = this.requireFor(file)
    const importId = async (id: string): Promise<unknown> => this.link(id, file, (found) => this.import(found))
    const resolveUrl = (id: string): string => pathToFileURL(this.resolve(id, file)).href
    Object.assign(module, { id: file, filename: file, path: base, paths: require.resolve.paths('_'), require })
    return body.call(module.exports, module.exports, require, module, file, base, importId, resolveUrl)
  }

  private requireFor(file: string): NodeJS.Require {
    return Object.assign((id: string) => this.link(id, file, (found) => this.require(found)), createRequire(file))
  }

  /** `node:module`, whose `createRequire` stays in this graph. */
  private nodeModule(): unknown {
    const create = (from: string | URL): NodeJS.Require =>
      this.requireFor(String(from).startsWith('file:') ? fileURLToPath(from) : String(from))
    return new Proxy(NodeModule, {
      get: (target, key) => (key === 'createRequire' ? create : Reflect.get(target, key)),
    })
  }

  private link(id: string, importer: string, loadFile: (file: string) => unknown): unknown {
    if (id === 'module' || id === 'node:module') return this.nodeModule()
    if (isBuiltin(id)) return createRequire(importer)(id)
    const name = builtInNameOf(id)
    if (name === undefined) return loadFile(this.resolve(id, importer))
    const called = name === 'defaultConfig' && calledDefaultConfig(this.projectSourceOf(importer) ?? '', this.defaults)
    if (called) return called
    if (!this.modules.has(name)) this.modules.set(name, { exports: createBuiltIn(name, this.defaults) })
    return this.modules.get(name)!.exports
  }

  private resolve(id: string, importer: string): string {
    const file = resolveModule(id, path.dirname(importer))
    if (file !== undefined) return file
    for (const candidate of isInPackage(importer) ? [] : candidatesFor(id, path.dirname(importer)))
      if (!this.snapshot.kindOf(candidate)) this.missingFiles.push(candidate)
    throw new ModuleNotFound(id, importer)
  }

  private read(file: string): string {
    if (isInPackage(file)) this.trackPackageFile(file)
    else if (!this.projectSources.has(file)) this.files.push(file)
    const text = decodeText(this.snapshot.read(file) ?? fs.readFileSync(file))
    if (!isInPackage(file)) this.projectSources.set(file, text)
    return text
  }

  private trackPackageFile(file: string): void {
    if (this.packageFiles.has(file)) return
    this.files.push(file)
    this.packageFiles.add(file)
  }
}

/** webpack-cli 4 runs all modules through v8-compile-cache, under which `import()` throws. */
async function importNatively(file: string): Promise<object> {
  try {
    return await import(pathToFileURL(file).href)
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== 'ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING') throw thrown
    const load = vm.runInThisContext('(url) => import(url)', {
      importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    })
    return load(pathToFileURL(file).href)
  }
}

/** Nothing if the source is not plain CommonJS, or if it has an `import()` whose target must be tracked. */
function compileCommonJs(source: string, file: string): ReturnType<typeof vm.compileFunction> | undefined {
  if (/\.([cm]?tsx?|mjs|jsx)$/.test(file) || /^[^*/\n]*\bimport\s*\(/m.test(source)) return undefined
  try {
    return vm.compileFunction(source, PARAMETERS, { filename: file })
  } catch {
    return undefined
  }
}

function parseJson(source: string, file: string): unknown {
  try {
    return JSON.parse(source)
  } catch (thrown) {
    throw new SyntaxError(`${file} is not valid JSON. ${(thrown as Error).message}`, { cause: thrown })
  }
}
