import { describeBuilds } from './support/build-suite'

describeBuilds(15)
