/// <reference lib="dom" />
import type { ClassReport, Report, Share } from './data'

/** Runs in the page, which is given its text. So it may use nothing from outside itself. */
export function showReport(): void {
  const FIRST_BARS = 10
  const FIRST_CLASSES = 12
  const MORE_CLASSES = 200

  const byId = (id: string): HTMLElement => document.getElementById(id)!
  const report = JSON.parse(byId('data').textContent!) as Report
  const search = byId('search') as HTMLInputElement
  let sheet = report.stylesheets.toSorted((a, b) => b.bytes - a.bytes)[0]
  let matches: ClassReport[] = []

  function element(tag: string, ...children: (Node | string)[]): HTMLElement {
    const made = document.createElement(tag)
    made.append(...children)
    return made
  }
  const size = (bytes: number): string => (bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`)
  const count = (amount: number, one: string, many: string): string =>
    `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`

  function row(name: string, ...cells: string[]): HTMLElement {
    const item = element('li', element('code', name), ...cells.map((cell) => element('span', cell)))
    item.className = 'row'
    return item
  }

  function showBars(id: string, shares: Share[], unnamed: string, most: number): void {
    const items = shares.slice(0, most).map(({ name, bytes, classes }) => {
      const item = row(name || unnamed, count(classes, 'class', 'classes'), size(bytes))
      item.classList.add('bar')
      item.style.setProperty('--share', `${(100 * bytes) / shares[0].bytes}%`)
      return item
    })
    if (shares.length > most) {
      const more = element('button', `Show all ${shares.length}`)
      more.onclick = () => (showBars(id, shares, unnamed, Infinity), byId(id).focus())
      items.push(element('li', more))
    }
    byId(id).tabIndex = -1
    byId(id).replaceChildren(...items)
  }

  function classRow({ name, bytes, files, css }: ClassReport): HTMLElement {
    const holders = element(
      'span',
      files.length === 1 ? files[0].replace(/^.*\//, '') : count(files.length, 'file', 'files'),
    )
    const details = element('details', element('summary', element('code', name), holders, element('span', size(bytes))))
    const fill = (): void => {
      const list = element('ul', ...files.map((file) => element('li', element('code', file))))
      const body = element('div', element('pre', css), list)
      body.className = 'two'
      details.append(body)
    }
    if (name === search.value.trim() || matches.length === 1) {
      details.setAttribute('open', '')
      fill()
    } else details.addEventListener('toggle', fill, { once: true })
    return details
  }

  function addClasses(amount: number): void {
    const list = byId('classes')
    list.append(...matches.slice(list.children.length, list.children.length + amount).map(classRow))
    const shown = list.children.length
    byId('more').hidden = shown === matches.length
    byId('count').textContent =
      `${shown < matches.length ? `The largest ${shown} of ` : ''}${count(matches.length, 'class', 'classes')}. Open one for its CSS and its files.`
  }

  function showClasses(): void {
    const query = search.value.trim()
    const all = sheet?.classes ?? []
    const named = all.filter(({ name }) => name.includes(query))
    matches = named.length > 0 ? named : all.filter(({ files }) => files.some((file) => file.includes(query)))
    matches.sort((a, b) => Number(b.name === query) - Number(a.name === query))
    byId('classes').replaceChildren()
    addClasses(FIRST_CLASSES)
    const others = report.stylesheets.filter(
      (other) => other !== sheet && other.classes.some(({ name }) => name === query),
    )
    if (matches.length === 0) byId('count').textContent = 'No class of this stylesheet matches.'
    if (others.length > 0)
      byId('count').append(
        ` It is ${matches.length > 0 ? 'also ' : ''}in ${others.map(({ file }) => file).join(', ')}.`,
      )
  }

  function showSheet(): void {
    buttons.forEach((button, index) => button.setAttribute('aria-pressed', `${report.stylesheets[index] === sheet}`))
    const own = sheet?.classes.reduce((sum, { bytes }) => sum + bytes, 0)
    byId('total').textContent = sheet
      ? `The rules of the classes make ${size(own)} of ${size(sheet.bytes)}. The rest is preflight, the theme, media queries and your own CSS.`
      : 'No stylesheet of this build asks for utilities.'
    showBars('folders', sheet?.folders ?? [], '.', FIRST_BARS)
    showBars('variants', sheet?.variants ?? [], '(no variant)', FIRST_BARS)
    showClasses()
  }

  const buttons = report.stylesheets.map((each) => {
    const figures = `${size(each.bytes)}, ${size(each.gzipBytes)} gzipped, ${count(each.classes.length, 'class', 'classes')}`
    const button = element('button', element('strong', each.file), figures)
    button.onclick = () => ((sheet = each), showSheet())
    return button
  })
  const withCode = (message: string): (Node | string)[] =>
    message.split('`').map((part, index) => (index % 2 === 1 ? element('code', part) : part))
  const orNone = (items: HTMLElement[]): HTMLElement[] => (items.length > 0 ? items : [element('li', 'None.')])
  byId('sheets').append(...buttons)
  byId('variables').append(
    ...orNone(report.unusedVariables.map(({ name, file, line }) => row(name, `${file}:${line}`))),
  )
  byId('warnings').append(
    ...orNone(
      report.warnings.map(({ id, message, file, line }) =>
        element('li', element('code', `${file ? `${file}:${line} ` : ''}[${id}]`), ...withCode(message)),
      ),
    ),
  )
  byId('more').onclick = () => addClasses(MORE_CLASSES)
  search.oninput = showClasses
  showSheet()
}
