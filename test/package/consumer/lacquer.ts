import plugin from 'tailwindcss/plugin'

const filter: string = 'contrast(1.2)'
export default plugin(({ addUtilities }) => addUtilities({ '.lacquer': { filter } }))
