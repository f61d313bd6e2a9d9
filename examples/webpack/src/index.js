import './app.css'
import { breads } from './breads.js'
import { choice, slider } from './controls.js'
import { recipe } from './recipe.js'

const form = document.querySelector('form')
form.innerHTML = [
  choice('bread', Object.keys(breads)),
  slider({ name: 'count', label: 'Pieces', min: 1, max: 8, step: 1, value: 2 }),
  slider({ name: 'grams', label: 'Grams in each', min: 200, max: 1200, step: 50, value: 850 }),
].join('')

function update() {
  const { bread, count, grams } = Object.fromEntries(new FormData(form))
  document.querySelector('#recipe').innerHTML = recipe(breads[bread], count * grams)
}

form.addEventListener('input', update)
update()
