/** Turbopack hands on what Sass made under a name that no file has, such as `card.module.scss.module.css`. */
export function writtenFile(resourcePath: string): string {
  return resourcePath.replace(/(?<=\.s[ac]ss)(?:\.module)?\.css$/, '')
}
