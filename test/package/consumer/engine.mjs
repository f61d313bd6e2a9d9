import fs from 'node:fs'
import { compile, extractCandidates } from 'weftcss'

const sheet = await compile(fs.readFileSync('app.css'), { base: import.meta.dirname })
console.log(sheet.build(extractCandidates('<p className="p-4 lacquer" />', { extension: 'tsx' })))
