import './tide.css'
import sheet from './tide.shadow.css'

const CARD = `
  <div class="max-w-xs rounded-xl border border-sky-200 bg-linear-to-b from-white to-sky-100 p-4 text-sky-950 shadow-md">
    <h2 class="text-lg font-semibold text-sky-900">High tide at 14:20</h2>
    <button class="mt-3 rounded-full bg-sky-700 px-4 py-1 text-white hover:bg-sky-800">Remind me</button>
  </div>`

// In a container of the page.
for (const container of document.querySelectorAll('.acme-tide')) container.innerHTML = CARD

// In a shadow root.
customElements.define(
  'acme-tide',
  class extends HTMLElement {
    constructor() {
      super()
      Object.assign(this.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [sheet], innerHTML: CARD })
    }
  },
)
