// A project that is edited at random, in the ways that editors and Git do it.
import fs from 'node:fs'
import path from 'node:path'
import { CLASSIC, MODERN, page } from './projects.mjs'

export class EditedProject {
  #seed
  #serial = 0
  #history = []
  #onDisk = {}
  #state = { templates: {}, modules: {}, ignored: [], theme: 1, token: 1, damage: undefined }

  constructor(seed) {
    this.#seed = seed
    this.isClassic = seed % 2 === 0
    this.#onDisk = this.files()
  }

  get isDamaged() {
    return !!this.#state.damage
  }

  files() {
    const { templates, modules, ignored, theme, token, damage } = this.#state
    const content = this.isClassic ? `content: ['./src/**/*.js', './views/**/*.html', './mail/*.html'],` : ''
    const sources = '@config "./tailwind.config.js";\n@source "./views";\n@source "./mail/*.html";\n'
    const files = {
      '.gitignore': ['dist', ...ignored].join('\n'),
      'app.css': `@import "./theme.css";\n${this.isClassic ? CLASSIC : MODERN + sources}`,
      'theme.css': `.themed { order: ${theme}; @apply z-token }`,
      'tailwind.config.js': `module.exports = { ${content} theme: { extend: { zIndex: require('./tokens.js') } } }`,
      'tokens.js': `module.exports = { token: '${token}' }`,
      'index.js': ['app.css', ...Object.keys(modules)].map((file) => `import './${file}'`).join('\n'),
    }
    for (const [file, name] of Object.entries(templates)) files[file] = page(name)
    for (const [file, name] of Object.entries(modules)) files[file] = `globalThis.className = '${name}'`
    if (damage?.isDeleted) delete files[damage.file]
    else if (damage) files[damage.file] += '\n.a { ('
    return files
  }

  /** Gives the name of the edit. Damage is mended by the next one. */
  edit() {
    const state = this.#state
    const aClass = () => `m-[${++this.#serial}px]`
    const aFolder = () => this.#pick(['views', 'views/a', 'views/b', 'views/a/deep', 'mail'])
    const aTemplate = () => this.#pick([...Object.keys(state.templates), 'views/first.html'])
    const edits = {
      'add a template': () => (state.templates[`${aFolder()}/t${this.#serial}.html`] = aClass()),
      'change a template': () => (state.templates[aTemplate()] = aClass()),
      'delete a template': () => delete state.templates[aTemplate()],
      'delete a folder': (gone = `${aFolder()}/`) =>
        Object.keys(state.templates).forEach((file) => file.startsWith(gone) && delete state.templates[file]),
      'add or change a module': () => (state.modules[`src/${this.#pick(['', 'ui/'])}m${this.#below(3)}.js`] = aClass()),
      'delete a module': () => delete state.modules[Object.keys(state.modules)[0]],
      'change the theme': () => (state.theme = ++this.#serial),
      'change a token': () => (state.token = ++this.#serial),
      'change .gitignore': () => (state.ignored = ['a', 'views/b', '*1.html'].filter(() => this.#below(2))),
      'check out an earlier state': () => (this.#state = structuredClone(this.#pick(this.#history))),
      'damage a file': () =>
        (state.damage = { file: this.#pick(['theme.css', 'tokens.js']), isDeleted: !!this.#below(2) }),
    }
    const name = state.damage ? 'mend it' : this.#pick([...Object.keys(edits), 'add a template', 'add a template'])
    state.damage = undefined
    this.#history.push(structuredClone(state))
    edits[name]?.()
    return name
  }

  /** It can be called again if it fails. */
  save(folder) {
    const files = this.files()
    for (const file of Object.keys(this.#onDisk).filter((each) => !(each in files))) {
      // Git takes empty folders away too.
      let gone = file
      const isLast = (holder) =>
        !fs.existsSync(holder) || fs.readdirSync(holder).every((name) => name === path.basename(gone))
      while (isLast(folder.at(path.dirname(gone)))) gone = path.dirname(gone)
      folder.write({ [gone]: null })
    }
    for (const [file, text] of Object.entries(files)) {
      if (text === this.#onDisk[file]) continue
      const way = this.#pick(['in place', 'anew', 'by a rename'])
      if (way === 'anew') folder.write({ [file]: null })
      // Windows refuses to rename onto a file that the watcher is reading.
      if (way !== 'by a rename' || process.platform === 'win32') folder.write({ [file]: text })
      else {
        folder.write({ [`${file}~`]: text })
        fs.renameSync(folder.at(`${file}~`), folder.at(file))
      }
    }
    this.#onDisk = files
  }

  #below(limit) {
    this.#seed = (Math.imul(this.#seed, 1103515245) + 12345) >>> 0
    return (this.#seed >>> 12) % limit
  }

  #pick(list) {
    return list[this.#below(list.length)]
  }
}
