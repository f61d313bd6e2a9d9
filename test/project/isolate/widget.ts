// A widget made with daisyUI, and the means to hold it against itself on a page of its own.

export const WIDGET = `<div class="acme">
  <div class="card card-border w-96 bg-base-100 shadow-md"><div class="card-body">
    <h2 class="card-title text-xl">Title <span class="badge badge-primary">new</span></h2>
    <p class="text-sm text-base-content/70 dark:text-sky-300">Text with <a class="link" href="#a">a link</a>, <code>code</code> and <kbd class="kbd">K</kbd></p>
    <div role="alert" class="alert alert-success">Saved</div>
    <ul class="menu rounded-box bg-base-200"><li><a class="menu-active">One</a></li><li><a>Two</a></li></ul>
    <div role="tablist" class="tabs tabs-lift"><a class="tab tab-active">A</a><a class="tab">B</a></div>
    <table class="table table-zebra"><thead><tr><th>N</th></tr></thead><tbody><tr><td>1</td></tr><tr><td>2</td></tr></tbody></table>
    <label class="label"><input type="checkbox" class="toggle" checked> On</label>
    <input class="input" placeholder="Name"><select class="select"><option>a</option></select>
    <input type="checkbox" class="checkbox" checked><input type="radio" class="radio" checked>
    <progress class="progress progress-primary" value="40" max="100"></progress>
    <div class="radial-progress" style="--value:70">70</div><div class="skeleton h-4"></div>
    <div class="divider">or</div>
    <div class="space-y-2 divide-y"><div>a</div><div>b</div></div>
    <div class="card-actions justify-end"><button class="btn btn-primary">Buy</button><button class="btn btn-outline" disabled>No</button></div>
    <div class="size-8 translate-x-4 rotate-45 border-2 border-dashed bg-linear-to-r from-red-500 to-blue-500 ring-2 blur-xs"><i class="block size-2 shadow-xs"></i></div>
    <div class="hidden size-6 animate-spin before:content-['*'] md:block"></div>
  </div></div>
</div>`

export const classesOf = (html) => [...html.matchAll(/class="([^"]*)"/g)].flatMap(([, list]) => list.split(' '))

/** The host's own content. It has names that the widget has too, and some of them stand around the widget. */
export const hostPage = (
  inside,
) => `<main class="card"><div class="menu space-y-2" style="display: block; width: 800px; padding: 0">${inside}</div></main>
  <aside><h1>Host</h1><p class="text-sm hidden md:block">Text <a href="#b">link</a></p><ul><li>Item</li></ul>
  <button class="btn btn-primary">Go</button><input class="input"><div class="alert badge progress">x</div>
  <div class="animate-spin translate-x-4 shadow-md border-2 ring-2 bg-gradient-to-r bg-linear-to-r from-red-500 to-blue-500"><b class="spinner-border"></b></div></aside>`

/** Runs in the page. For each element of the widget and its two pseudo-elements, the properties that a rule sets there. */
export function propertiesSet() {
  const rules = []
  const collect = (list) => {
    for (const rule of list) {
      if (rule.selectorText) rules.push(rule)
      else if (
        rule.media
          ? matchMedia(rule.conditionText).matches
          : !(rule instanceof CSSSupportsRule) || CSS.supports(rule.conditionText)
      )
        collect(rule instanceof CSSKeyframesRule ? [] : (rule.cssRules ?? []))
    }
  }
  collect(document.styleSheets[0].cssRules)
  return [...document.querySelectorAll('.acme *')].map((element) =>
    ['', '::before', '::after'].map((pseudo) => {
      const selectorOf = ({ selectorText }) =>
        pseudo
          ? selectorText.includes(pseudo) &&
            selectorText.replaceAll(new RegExp(`(?<=\\S)${pseudo}`, 'g'), '').replaceAll(pseudo, '*')
          : selectorText
      const matching = rules.filter((rule) => selectorOf(rule) && element.matches(selectorOf(rule)))
      const hasBox = !pseudo || getComputedStyle(element, pseudo).content !== 'none'
      return hasBox
        ? [...new Set(matching.flatMap(({ style }) => [...style]))].filter((name) => !name.startsWith('--'))
        : []
    }),
  )
}

/** Runs in the page. */
export function readWidget(properties) {
  const scope = document.querySelector('x-widget')?.shadowRoot ?? document
  const origin = scope.querySelector('.acme').getBoundingClientRect()
  return [...scope.querySelectorAll('.acme *')].flatMap((element, index) => {
    const name = `${index} ${element.localName}.${element.className}`
    for (const each of element.getAnimations({ subtree: true }))
      if (each.effect.getTiming().iterations < Infinity) each.finish()
    const animations = element.getAnimations().filter((each) => each.effect.getTiming().iterations === Infinity)
    for (const animation of animations) Object.assign(animation, { currentTime: 100 }).pause()
    const { x, y, width, height } = element.getBoundingClientRect()
    const values = ['', '::before', '::after'].flatMap((pseudo, place) => {
      const style = getComputedStyle(element, pseudo)
      return properties[index][place]
        .filter((property) => property !== 'animation-name')
        .map((property) => `${name}${pseudo} ${property}: ${style.getPropertyValue(property)}`)
    })
    const box = width ? [x - origin.x, y - origin.y, width, height].map(Math.round) : 'none'
    return [
      ...values,
      `${name} box: ${box}`,
      `${name} frames: ${JSON.stringify(animations.map((each) => each.effect.getKeyframes()))}`,
    ]
  })
}

/** Runs in the page. Every property of every element of the host, but the sizes that the widget takes up. */
export function readHost() {
  const elements = [...document.querySelectorAll('html, body, main, main > div, aside, aside *')]
  return elements.flatMap((element) => {
    const animations = element.getAnimations()
    for (const animation of animations) Object.assign(animation, { currentTime: 100 }).pause()
    const styles = [...element.computedStyleMap()].map(
      ([name, value]) => `${element.localName}.${element.className} ${name}: ${[...value]}`,
    )
    return [...styles.sort(), JSON.stringify(animations.map((each) => each.effect.getKeyframes()))]
  })
}
