import { test } from 'vitest'
import { checksFor } from './checks.mjs'

for (const [name, run] of checksFor({ hasLinks: true })) test(name, run)
