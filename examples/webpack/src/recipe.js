// Whole class names, so that the build can see them.
const colors = {
  Flour: 'bg-amber-300',
  Water: 'bg-sky-400',
  Starter: 'bg-crust',
  Oil: 'bg-lime-500',
  Salt: 'bg-stone-400',
}

export function recipe(percentages, totalGrams) {
  const parts = Object.entries(percentages)
  const gramsPerPercent = totalGrams / parts.reduce((sum, [, percent]) => sum + percent, 0)
  const bar = ([name, percent]) => `<span class="${colors[name]}" style="flex-grow: ${percent}"></span>`
  const row = ([name, percent]) => `
    <li class="flex items-center gap-3 py-3">
      <span class="size-2.5 rounded-full ${colors[name]}"></span>
      <span class="grow font-medium">${name}</span>
      <span class="text-sm text-stone-500 dark:text-stone-400">${percent}%</span>
      <span class="w-20 text-right text-lg font-semibold">${Math.round(percent * gramsPerPercent)} g</span>
    </li>`
  return `
    <h2 class="font-display text-2xl">${totalGrams.toLocaleString('en')} g of dough</h2>
    <div class="mt-5 flex h-3 gap-0.5 overflow-hidden rounded-full">${parts.map(bar).join('')}</div>
    <ul class="mt-4 divide-y divide-stone-200 tabular-nums dark:divide-stone-800">${parts.map(row).join('')}</ul>`
}
