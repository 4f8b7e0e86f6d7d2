// Usage: npm run bench [-- CLONE [COUNT]]. Without a clone, it measures repositories that it makes itself.
export {}

if (process.argv.length > 2) {
  await import('./clone.js')
} else {
  await import('./reach.js')
  await import('./fix.js')
}
