import { describeDev } from './support/dev-suite'

describeDev(16)
