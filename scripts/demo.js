// Runs the bundled Action on a small repository that it makes. It needs only Node and git.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const root = mkdtempSync(join(tmpdir(), 'git-parent-demo-'))
const hosted = join(root, 'example', 'shop')
const inherited = Object.entries(process.env).filter(([name]) => !/^(?:GIT|GITHUB|INPUT)_/.test(name))
const env = { ...Object.fromEntries(inherited), GIT_CONFIG_GLOBAL: '/dev/null' }

const git = (...args) =>
  execFileSync('git', ['-C', hosted, '-c', 'user.name=Example', '-c', 'user.email=dev@example.com', ...args], {
    env,
    stdio: 'pipe',
  })
    .toString()
    .trim()
const commit = (subject) => git('commit', '--allow-empty', '-m', subject)

function file(name, text = '') {
  writeFileSync(join(root, name), text)
  return join(root, name)
}

function push(branch) {
  const [ref, after] = [`refs/heads/${branch}`, git('rev-parse', branch)]
  const workspace = mkdtempSync(join(root, 'workspace-'))
  git('clone', '--depth=1', `--branch=${branch}`, pathToFileURL(hosted).href, workspace)
  const runner = {
    GITHUB_EVENT_NAME: 'push',
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify({ ref, after, repository: { default_branch: 'main' } })),
    GITHUB_REF: ref,
    GITHUB_SHA: after,
    GITHUB_SERVER_URL: pathToFileURL(root).href,
    GITHUB_REPOSITORY: 'example/shop',
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: file('outputs'),
    GITHUB_STEP_SUMMARY: file('summary.md'),
  }
  const action = fileURLToPath(new URL('../dist/action/index.js', import.meta.url))
  const { stdout, stderr, status } = spawnSync(process.execPath, [action], {
    env: { ...env, ...runner },
    encoding: 'utf8',
  })
  console.log(git('log', '--graph', '--format=%s%d', '--all'))
  console.log(
    `\n${stdout.replace(/^::debug::.*\r?\n/gm, '').replace(/^::(\w+) .*?::(.*)/gm, (_, level, text) => `\n${level.toUpperCase()}: ${decodeURIComponent(text)}`)}${stderr}`,
  )
  for (const [, name, , value] of readFileSync(runner.GITHUB_OUTPUT, 'utf8').matchAll(
    /^([\w-]+)<<(.+)\r?\n(.*)\r?\n\2/gm,
  ))
    if (name !== 'report') console.log(`  ${name.padEnd(15)}${value}`.trimEnd())
  console.log(`\nThe step ${status === 0 ? 'passes' : 'fails'}.`)
}

try {
  mkdirSync(hosted, { recursive: true })
  git('init', '--initial-branch=main')
  git('config', 'uploadpack.allowFilter', 'true')
  commit('Open the shop')
  git('switch', '--create', 'develop')
  commit('Add a basket')
  git('switch', '--create', 'feature/search')
  commit('Index the products')
  commit('Add a search box')
  git('switch', 'develop')
  commit('Round prices to cents')

  console.log('== A push of feature/search, on a depth-1 checkout and with no inputs\n')
  push('feature/search')
  git('rebase', 'develop', 'feature/search')
  console.log('\n== The same branch, after the fix\n')
  push('feature/search')
} finally {
  rmSync(root, { recursive: true, force: true })
}
