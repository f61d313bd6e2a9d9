const STYLESHEET = /\.(?:p?css|postcss|s[ac]ss|less|styl|stylus|sss)$/i
const BINARY =
  /\.(?:a?png|jpe?g|gif|webp|avif|heic|jxl|bmp|ico|tiff?|psd|woff2?|[ot]tf|eot|mp[34]|m4[av]|webm|og[gv]|mov|avi|wav|flac|aac|pdf|zip|gz|tgz|br|tar|7z|wasm|node|glb|bin|exe|dll|so|sqlite|db)$/i

export function isStylesheet(file: string): boolean {
  return STYLESHEET.test(file)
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

export function isScript(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file)
}

/** A test or a story, which no page loads. `file` goes from the project's folder, with `/`. */
export function isTestFile(file: string): boolean {
  return /[._](?:test|spec|stories|story|cy|e2e)\.|(?:^|\/)(?:tests?|specs?|e2e|cypress|fixtures|__\w+__)\//i.test(file)
}
