import { main } from '../../../stand-in/3/command'

void main(process.argv.slice(2))
