import path from 'node:path'
import { extensionOf } from './paths'

const STYLESHEET = /\.(?:p?css|postcss|s[ac]ss|less|styl|stylus|sss)$/i
const BINARY =
  /\.(?:a?png|jpe?g|gif|webp|avif|heic|jxl|bmp|ico|tiff?|psd|woff2?|[ot]tf|eot|mp[34]|m4[av]|webm|og[gv]|mov|avi|wav|flac|aac|pdf|zip|gz|tgz|br|tar|7z|wasm|node|glb|bin|exe|dll|so|sqlite|db)$/i

/** They hold no class names, only words that look like them. */
const NO_CLASSES = /\.(?:lock|lockb|log|map)$|^(?:package-lock\.json|pnpm-lock\.yaml|\.gitignore|\.env(?:\..*)?)$/
/** Kinds that are nearly always binary or made by a tool. A module of such a kind is still read. */
const NOT_SEARCHED = new Set(
  [
    'a o lib class jar war dex pyc pyo pdb egg whl nupkg apk ipa deb rpm dmg appimage flatpak xpi', // programs
    'rar bz2 bzip2 tbz tbz2 xz txz lz lzma lzo lzh z gzip zipx cab cpio ar arj iso img', // archives
    'doc docx docm dot dotm odt ott rtf pages epub mobi djvu xls xlsx xlsm xlsb xltx ods numbers', // documents
    'ppt pptx pptm pps ppsx pot potx odp key xmind mht',
    'ai sketch graffle icns cur raw cr2 nef dng tga pcx pbm pgm ppm pnm xbm xpm wbmp hdr exr dcm ktx', // pictures
    '3ds 3dm stl dwg dxf fla swf ttc',
    'mkv mka flv f4v wmv wma asf mpg mpeg 3gp 3g2 qt vob aif aiff au caf ape opus oga weba mid midi m3u', // media
    'dat sqlite3 bak bk snap ds_store suo snk', // data
  ].flatMap((kinds) => kinds.split(' ')),
)

export function isStylesheet(file: string): boolean {
  return STYLESHEET.test(file)
}

/** A stylesheet that is not plain CSS. Vite ends the name of a `<style>` block with its language, as in `&lang.scss`. */
export function isOtherLanguage(name: string): boolean {
  return /\.(?:pcss|postcss|s[ac]ss|less|styl|stylus|sss)(?:$|[?&])/i.test(name)
}

export function isSass(file: string): boolean {
  return /\.s[ac]ss$/.test(file)
}

/** By its name, as Next.js and Vite decide it. */
export function isCssModule(file: string): boolean {
  return /\.module\.\w+$/.test(file)
}

/** By its name, so that the file need not be read. */
export function isBinary(file: string): boolean {
  return BINARY.test(file)
}

/** Whether a search of a whole folder reads the file. A glob gets the files that it names, of whatever kind. */
export function isTemplate(file: string): boolean {
  return !isStylesheet(file) && !NO_CLASSES.test(path.basename(file)) && !NOT_SEARCHED.has(extensionOf(file))
}

export function isScript(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file)
}

/** A test or a story, which no page loads. `file` goes from the project's folder, with `/`. */
export function isTestFile(file: string): boolean {
  return /[._](?:test|spec|stories|story|cy|e2e)\.|(?:^|\/)(?:tests?|specs?|e2e|cypress|fixtures|__\w+__)\//i.test(file)
}
