'use client'

import { Badge, Button, Progress } from 'flowbite-react'
import { useState } from 'react'

const GRADE_COLORS = { Easy: 'success', Moderate: 'warning', Hard: 'failure' }

export function TrailList({ trails }) {
  const [grade, setGrade] = useState('All')
  const shown = trails.filter((trail) => grade === 'All' || trail.grade === grade)

  return (
    <section id="trails">
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="mr-auto font-display text-2xl">Trails</h2>
        {['All', ...Object.keys(GRADE_COLORS)].map((name) => (
          <Button key={name} size="xs" pill color={name === grade ? 'default' : 'light'} onClick={() => setGrade(name)}>
            {name}
          </Button>
        ))}
      </div>

      <ul className="mt-5 grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
        {shown.map((trail) => (
          <li key={trail.name} className="panel transition hover:-translate-y-0.5 hover:shadow-md">
            <div className="flex items-center justify-between gap-3">
              <h3 className="font-semibold">{trail.name}</h3>
              <Badge color={GRADE_COLORS[trail.grade]}>{trail.grade}</Badge>
            </div>
            <p className="mt-1 mb-5 text-sm text-stone-500">
              {trail.km} km, {trail.climb} m of climb
            </p>
            <Progress progress={trail.done} size="sm" aria-label={`${trail.done}% walked`} />
          </li>
        ))}
      </ul>
    </section>
  )
}
