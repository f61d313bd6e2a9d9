import { buildOf, compareBuilds } from '../../../project/compare'

/** With no project, so that every class counts. */
export const compare = (before, after) => compareBuilds(buildOf(before), buildOf(after))

export function randomOf(seed) {
  let state = seed
  const below = (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit)
  const pick = (list) => list[below(list.length)]
  const several = (most, make) => Array.from({ length: 1 + below(most) }, make)
  return { below, pick, several }
}

export const BODY = `
  <div class="a" id="top"><p class="b">1</p><p class="a b c" title="x">2<span class="c">3</span></p><span>4</span></div>
  <div class="b c" dir="rtl"><p class="a" title="X">5</p><div class="c"><p class="a c">6</p><p>7</p></div></div>
  <p class="a b" id="end"><span class="a">8</span><span class="b">9</span></p>`

/** For each stylesheet, the computed `properties` of every element of `BODY` and of its `::before`, as one text. */
export async function computedStyles(page, stylesheets: string[], properties: string[]): Promise<string[]> {
  await page.setContent(`<!doctype html><style></style><body>`)
  return page.evaluate(
    ([sheets, names, body]) =>
      sheets.map((css) => {
        document.querySelector('style').textContent = css
        // New elements, since a transition would show the styles of the stylesheet before.
        document.body.innerHTML = body
        return [...document.body.querySelectorAll('*')]
          .flatMap((element) => [null, '::before'].map((pseudo) => getComputedStyle(element, pseudo)))
          .map((style) => names.map((name) => style.getPropertyValue(name)).join('; '))
          .join('\n')
      }),
    [stylesheets, properties, BODY],
  )
}
