import { expect, test } from 'vitest'
import { bodyOf, words } from './support'

test.each([
  ['p-4', 'padding: calc(0.25rem * 4);', 'p p-1.3 p-04 -p-4 p-auto p-4/2'],
  ['-mt-px', 'margin-top: -1px;', '-mt-auto -mt-full'],
  ['-m-[1px+2px]', 'margin: calc(1px + 2px * -1);', '-m-[1px]/2'],
  ['w-1/2', 'width: calc(1 / 2 * 100%);', 'w-1.5/2 w-1/a -w-1/2'],
  ['max-w-prose', 'max-width: 65ch;', 'max-w-auto w-prose'],
  ['aspect-1.5/2', 'aspect-ratio: 1.5/2;', 'aspect-2 aspect-1.3/2'],
  ['grid-cols-13', 'grid-template-columns: repeat(13, minmax(0, 1fr));', 'grid-cols-0 grid-cols-1.5'],
  ['-z-10', 'z-index: calc(10 * -1);', '-z-auto z-1.5 z-constructor'],
  ['bg-[red]/50', 'background-color: color-mix(in oklab, red 50%, transparent);', 'bg-[red]/2.3 bg-red bg-red-501'],
  ['bg-[3px_4px]', 'background-position: 3px 4px;', 'bg-[3px_4px]/50'],
  ['bg-(length:--size)', 'background-size: var(--size);', 'bg-(size)'],
  ['text-sm/6', 'font-size: 0.875rem; line-height: calc(0.25rem * 6);', 'text-sm/nonsense text-4'],
  ['text-(--ink)', 'color: var(--ink);', 'text-(--ink)/nonsense'],
  ['font-[Inter]', 'font-family: Inter;', 'font-700 font-sans/2'],
  ['font-stretch-150%', 'font-stretch: 150%;', 'font-stretch-49% font-stretch-201% font-stretch-150'],
  ['border-t', 'border-top-style: var(--tw-border-style); border-top-width: 1px;', 'border-t/2 border-t-1.5'],
  ['@container/card', 'container-type: inline-size; container-name: card;', '@container-card'],
  ['flex-grow', 'flex-grow: 1;', 'flex-grow-1.5 bg-opacity-50'],
])('%s gives `%s`, but %s give nothing', async (accepted, body, refused) => {
  expect(await bodyOf(accepted)).toBe(body)
  for (const className of words(refused)) expect(await bodyOf(className), className).toBe('')
})

test('operators are spaced in every negative arbitrary value', async () => {
  expect(await bodyOf('-rotate-[1deg+2deg]')).toBe('rotate: calc(1deg + 2deg * -1);')
})
