// `next dev` asks the npm registry for the latest version. Tests must not reach for the network.
const { fetch } = globalThis
globalThis.fetch = (resource, options) => {
  const isRemote = /^https?:\/\/(?!127\.0\.0\.1|localhost)/.test(resource.url ?? resource)
  return isRemote ? Promise.reject(new TypeError('Tests run offline.')) : fetch(resource, options)
}

// A server has a process group of its own, so it would outlive a test run that is cut short.
if (process.env.TEST_PROCESS) {
  setInterval(() => {
    try {
      process.kill(Number(process.env.TEST_PROCESS), 0)
    } catch {
      process.exit(1)
    }
  }, 2000).unref()
}
