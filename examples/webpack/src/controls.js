import * as styles from './slider.module.css'

export function choice(name, values) {
  const option = (value, index) => `
    <label class="flex-1 cursor-pointer rounded-full py-2 text-center text-sm font-medium transition
                  hover:bg-white/70 has-checked:bg-crust has-checked:text-white has-checked:shadow-sm
                  has-focus-visible:outline-2 dark:not-has-checked:hover:bg-white/10">
      <input class="sr-only" type="radio" name="${name}" value="${value}" ${index === 0 ? 'checked' : ''}>
      ${value}
    </label>`
  return `<div class="flex rounded-full bg-stone-100 p-1 dark:bg-stone-800">${values.map(option).join('')}</div>`
}

export function slider({ name, label, min, max, step, value }) {
  return `
    <label class="block">
      <span class="flex items-baseline justify-between text-sm font-medium">
        ${label} <output class="text-lg font-semibold tabular-nums">${value}</output>
      </span>
      <input class="${styles.slider}" type="range" name="${name}" min="${min}" max="${max}" step="${step}" value="${value}"
             oninput="this.parentNode.querySelector('output').value = this.value">
    </label>`
}
