import type { VariantRegistry } from '../variants/registry'
import { type Dictionary, own } from '../../config/objects'

/** `theme.data = { on: 'state="on"' }` makes `data-on` mean `data-[state="on"]`. So too for `aria` and `supports`. */
export function addNamedVariants(sections: Dictionary, variants: VariantRegistry): void {
  for (const root of ['aria', 'data', 'supports']) {
    const names = sections[root]
    const builtIn = variants.get(root)
    if (!names || builtIn?.kind !== 'functional') continue
    variants.add({
      ...builtIn,
      valueNames: () => new Set([...(builtIn.valueNames?.() ?? []), ...Object.keys(names)]),
      wrap(body, variant) {
        const text = variant.value?.kind === 'named' ? own(names, variant.value.text) : undefined
        return builtIn.wrap(
          body,
          typeof text === 'string' ? { ...variant, value: { kind: 'arbitrary', text } } : variant,
        )
      },
    })
  }
}
