import { withUtilities } from 'weftcss/next'

export default withUtilities({})
