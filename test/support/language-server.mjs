// A small client of the Language Server Protocol, over stdio: an editor, as far as the tests and the benchmark need one.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

const CAPABILITIES = {
  workspace: { configuration: true, workspaceFolders: true, didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    completion: { dynamicRegistration: true, completionList: { itemDefaults: ['editRange', 'data'] } },
    hover: { dynamicRegistration: true, contentFormat: ['markdown'] },
    colorProvider: { dynamicRegistration: true },
    publishDiagnostics: { relatedInformation: true },
  },
}

/** Calls `receive` with each message of a stream. An answer runs to megabytes, so its chunks are joined once. */
function readMessages(stream, receive) {
  let chunks = []
  let missing = 0
  stream.on('data', (chunk) => {
    chunks.push(chunk)
    if ((missing -= chunk.length) > 0) return
    let buffer = Buffer.concat(chunks)
    for (let headerEnd; (headerEnd = buffer.indexOf('\r\n\r\n')) >= 0;) {
      const end = headerEnd + 4 + Number(/Content-Length: (\d+)/i.exec(buffer.subarray(0, headerEnd))[1])
      if ((missing = end - buffer.length) > 0) break
      receive(JSON.parse(buffer.subarray(headerEnd + 4, end)))
      buffer = buffer.subarray(end)
    }
    chunks = [buffer]
  })
}

/** Starts the server whose script is `server`, for the workspace `root`. */
export async function startServer(server, root) {
  const child = spawn(process.execPath, [server, '--stdio'], { cwd: root })
  const exited = once(child, 'exit')
  const pending = new Map()
  const diagnostics = new Map()
  /** What the editor's output panel would show. */
  const log = []
  let lastId = 0

  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  const notify = (method, params) => send({ method, params })
  const request = (method, params) =>
    new Promise((resolve, reject) => {
      pending.set(++lastId, { resolve, reject })
      send({ id: lastId, method, params })
    })
  const uriOf = (file) => pathToFileURL(path.resolve(root, file)).href

  readMessages(child.stdout, ({ id, method, params, result, error }) => {
    if (method === undefined)
      return error ? pending.get(id).reject(new Error(error.message)) : pending.get(id).resolve(result)
    if (method === 'textDocument/publishDiagnostics') diagnostics.set(params.uri, params.diagnostics)
    else if (params?.message) log.push(params.message)
    if (id !== undefined)
      send({ id, result: method === 'workspace/configuration' ? params.items.map(() => ({})) : null })
  })
  child.stderr.on('data', (chunk) => log.push(`${chunk}`))
  exited.then(() => pending.forEach(({ reject }) => reject(new Error(`The server has ended.\n${log.join('\n')}`))))

  const workspaceFolders = [{ uri: uriOf('.'), name: 'project' }]
  await request('initialize', { processId: process.pid, rootPath: root, workspaceFolders, capabilities: CAPABILITIES })
  notify('initialized', {})

  function open(file, languageId) {
    const text = fs.readFileSync(path.resolve(root, file), 'utf8')
    const textDocument = { uri: uriOf(file) }
    notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId, version: 1, text } })
    const ask = (method, needle, shift) => {
      if (!text.includes(needle)) throw new Error(`${file} does not hold ${needle}`)
      const lines = text.slice(0, text.indexOf(needle) + shift).split('\n')
      const position = { line: lines.length - 1, character: lines.at(-1).length }
      return request(`textDocument/${method}`, { textDocument, position, context: { triggerKind: 1 } })
    }
    return {
      completeAfter: async (needle) => (await ask('completion', needle, needle.length))?.items ?? [],
      hover: async (needle) => (await ask('hover', needle, 1))?.contents.value,
      /** By the text that each swatch stands before. */
      async colors() {
        const found = await request('textDocument/documentColor', { textDocument })
        const textOf = ({ start, end }) => text.split('\n')[start.line].slice(start.character, end.character)
        return Object.fromEntries(found.map(({ range, color }) => [textOf(range), color]))
      },
      diagnostics: () => diagnostics.get(textDocument.uri)?.map(({ message }) => message),
    }
  }

  return {
    log,
    open,
    pid: child.pid,
    saved: (file) => notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf(file), type: 2 }] }),
    async stop() {
      child.kill()
      await exited
    },
  }
}
