import { Button } from 'flowbite-react'
import { Stat } from '@/components/stat'
import { TrailList } from '@/components/trail-list'
import { trails } from './trails'

const total = (key) => trails.reduce((sum, trail) => sum + trail[key], 0).toLocaleString('en')

export default function Home() {
  return (
    <>
      <header className="bg-linear-to-br from-primary-950 to-primary-700 pt-16 pb-28 text-white">
        <div className="mx-auto flex max-w-5xl flex-wrap items-end justify-between gap-6 px-6">
          <div>
            <p className="text-sm font-semibold tracking-widest text-primary-300 uppercase">Trail log</p>
            <h1 className="mt-2 font-display text-4xl text-balance sm:text-5xl">A season on foot</h1>
            <p className="mt-4 max-w-md text-primary-100">Six routes to walk before the first snow.</p>
          </div>
          <Button as="a" href="#trails" color="light" pill>
            See the trails
          </Button>
        </div>
      </header>

      <main className="mx-auto -mt-14 max-w-5xl space-y-10 px-6 pb-16">
        <dl className="grid gap-4 sm:grid-cols-3">
          <Stat label="Trails" value={trails.length} />
          <Stat label="Distance" value={`${total('km')} km`} />
          <Stat label="Climb" value={`${total('climb')} m`} />
        </dl>
        <TrailList trails={trails} />
      </main>
    </>
  )
}
