// The files of small Tailwind projects.

export const MODERN = '@import "tailwindcss";\n'
export const CLASSIC = '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n'
export const CLASSES = 'flex mt-7 rounded-lg shadow-md hover:bg-red-500 md:p-4'

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`
export const manifest = (devDependencies, rest = {}) =>
  json({ name: 'app', private: true, ...rest, devDependencies: { ...devDependencies, weftcss: 'file:weftcss.tgz' } })

export const TAILWIND_4 = { '@tailwindcss/postcss': '4.3.5', tailwindcss: '4.3.5' }
export const TAILWIND_3 = { tailwindcss: '3.4.19' }
export const POSTCSS_4 = "module.exports = { plugins: { '@tailwindcss/postcss': {} } }\n"
export const POSTCSS_3 = 'module.exports = { plugins: { tailwindcss: {} } }\n'
export const configWith = (...content) => `module.exports = { content: ${JSON.stringify(content)} }\n`
