// What a build wrote, held in memory, since the next build may write to the same folder.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { decodeText } from '../../core/text'
import { isScript } from '../disk/file-kinds'
import { relativePath } from '../disk/paths'
import { withoutHash } from './values/hashes'

export interface BuiltFile {
  /** From the build's folder, with `/`. */
  name: string
  text: string
}

export interface Build {
  /** Where it was read from. A search of the project leaves out these files, and all in these folders. */
  paths: string[]
  /** With the `<style>` elements of its pages, each text once. */
  stylesheets: BuiltFile[]
  /** For each page, the stylesheets that it loads, in order. */
  pages: Map<string, BuiltFile[]>
  /** Its scripts, pages and data: all that can put a class on an element. */
  texts: BuiltFile[]
  /** A digest of the fonts and images that its stylesheets name, by their names with no hash. */
  assets: Map<string, string>
}

const PAGE = /\.x?html?$/i
const DATA = /\.(?:json|rsc|txt|php|svg|xml|body)$/i
/** Caches, type declarations and the lists of files that Next.js keeps beside its output. */
const NOT_OUTPUT =
  /(?:^|\/)(?:node_modules|\.git|\.cache|\.next\/(?:cache|dev|types|standalone|build))\/|\.nft\.json$|\.d\.[cm]?ts$/
const STYLE_OR_LINK = /<!--[^]*?-->|<script\b[^]*?<\/script>|<link\b[^>]*>|<style\b([^>]*)>([^]*?)<\/style>/gi

/** `files` are absolute, and of any kind. By default they are all that the folder holds. */
export function readBuild(folder: string, files?: readonly string[]): Build {
  const all = (files ?? listOutput(folder)).map((file) => ({ file, name: relativePath(folder, file) }))
  const output = all.filter(({ name }) => !NOT_OUTPUT.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1))
  const read = (test: (name: string) => boolean): BuiltFile[] =>
    output.filter(({ name }) => test(name)).map(({ file, name }) => ({ name, text: decodeText(fs.readFileSync(file)) }))
  const stylesheets = read((name) => /\.css$/i.test(name))
  const texts = read((name) => isScript(name) || PAGE.test(name) || DATA.test(name))
  const pages = readPages(texts, stylesheets)

  const urls = stylesheets.flatMap(({ text }) => text.match(/url\(\s*["']?(?!["']?data:)[^"'()?#]+/g) ?? [])
  const named = new Set(
    urls.map((url) =>
      url
        .split(/[/("']/)
        .at(-1)!
        .trim(),
    ),
  )
  const digests = new Map<string, Set<string>>()
  for (const { file } of output.filter(({ file }) => named.has(path.basename(file)) && !/\.css$/i.test(file))) {
    const name = withoutHash(path.basename(file))
    digests.set(
      name,
      (digests.get(name) ?? new Set()).add(createHash('sha1').update(fs.readFileSync(file)).digest('hex')),
    )
  }
  const assets = new Map([...digests].map(([name, set]) => [name, [...set].sort().join()]))
  return { paths: files ? [...files] : [folder], stylesheets, pages, texts, assets }
}

/** One stylesheet, whatever its name. */
export function readStylesheet(file: string, name: string): Build {
  return { ...buildOf(decodeText(fs.readFileSync(file)), name), paths: [file] }
}

export function buildOf(css: string, name = 'input.css'): Build {
  return { paths: [], stylesheets: [{ name, text: css }], pages: new Map(), texts: [], assets: new Map() }
}

function listOutput(folder: string): string[] {
  const isNext = fs.existsSync(path.join(folder, 'BUILD_ID'))
  const list = (directory: string, ancestors: string[]): string[] => {
    const real = fs.realpathSync(directory)
    if (ancestors.includes(real)) return []
    return fs.readdirSync(directory).flatMap((name) => {
      const file = path.join(directory, name)
      if (NOT_OUTPUT.test(`${isNext && directory === folder ? '.next/' : ''}${name}/`)) return []
      const stats = fs.statSync(file, { throwIfNoEntry: false })
      return stats?.isDirectory() ? list(file, [...ancestors, real]) : stats?.isFile() ? file : []
    })
  }
  return list(folder, [])
}

/** Adds the pages' `<style>` elements to `stylesheets`. */
function readPages(texts: BuiltFile[], stylesheets: BuiltFile[]): Map<string, BuiltFile[]> {
  const files = [...stylesheets]
  const inline = new Map<string, BuiltFile>()
  const pages = new Map<string, BuiltFile[]>()
  for (const { name, text } of texts.filter(({ name }) => PAGE.test(name))) {
    const loaded = [...text.matchAll(STYLE_OR_LINK)].flatMap(([tag, attributes, css]) => {
      if (css?.trim() && !/\btype=["']?text\/(?!css)/i.test(attributes)) {
        if (!inline.has(css)) stylesheets.push(inline.set(css, { name: `${name} <style>`, text: css }).get(css)!)
        return inline.get(css)!
      }
      const href =
        /^<link/i.test(tag) && /\brel=["']?stylesheet/i.test(tag) && /\bhref=["']?([^"'\s>?#]+)/i.exec(tag)?.[1]
      return (href && linkedFile(href, name, files)) || []
    })
    pages.set(name, loaded)
  }
  return pages
}

/** A public path may stand before the file's name, so the one whose path ends most like the link is taken. */
function linkedFile(href: string, page: string, files: BuiltFile[]): BuiltFile | undefined {
  const wanted = (href.startsWith('/') ? href : path.posix.join(path.posix.dirname(page), href)).split('/').reverse()
  const likeness = ({ name }: BuiltFile): number => {
    const parts = name.split('/').reverse()
    const length = parts.findIndex(
      (part, index) => part !== wanted[index] && encodeURIComponent(part) !== wanted[index],
    )
    return length < 0 ? parts.length : length
  }
  return files.filter((file) => likeness(file) > 0).sort((a, b) => likeness(b) - likeness(a))[0]
}
