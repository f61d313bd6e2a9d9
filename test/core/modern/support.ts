import { __unstable__loadDesignSystem } from '@tailwindcss/node'
import { compileAlways } from '../../../core/compile'
import { loadModule } from '../../../project/modules/load-module'
import { loadStylesheet } from '../../../project/on-disk/load-stylesheet'
import { ROOT, weft } from '../../support/engines'

export const UTILITIES = '@import "tailwindcss/theme"; @tailwind utilities;'

export const words = (text) => text.trim().split(/\s+/)

/** Tailwind's own account of what exists, so that a root that weftcss lacks is tested too. */
export const reference = await __unstable__loadDesignSystem(UTILITIES, { base: ROOT })
export const ROOTS = reference.utilities.keys('functional')

/** Each root with each value and each modifier. The empty value and the empty modifier stand for none. */
export function combine(roots, values, modifiers = ['']) {
  return roots.flatMap((root) =>
    values.flatMap((value) => modifiers.map((modifier) => `${root}${value && '-'}${value}${modifier}`)),
  )
}

/** The CSS of one class, on one line and without `@property` rules. A refused class gives the empty string. */
export async function bodyOf(className, css = '') {
  const output = await weft(`@import "tailwindcss/theme" theme(inline); @tailwind utilities; ${css}`, [className])
  const [, body = ''] = /^\..*? \{\n([^]*?)\n\}/m.exec(output) ?? []
  return body.replace(/\s+/g, ' ').trim()
}

/** The names from which suggestions and safelist patterns draw. */
export async function knownNames(css) {
  const { design } = await compileAlways(css, { host: { loadStylesheet, loadModule }, base: ROOT })
  return [...design.classNames()]
}
