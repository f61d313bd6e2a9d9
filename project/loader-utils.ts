import { createRequire } from 'node:module'
import { once } from '../core/once'

export const loaderUtils = once(() => createRequire(import.meta.url)('loader-utils') as typeof import('loader-utils'))
