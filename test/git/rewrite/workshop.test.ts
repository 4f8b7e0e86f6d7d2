// One stack through each kind of clone. `git rebase` in that same clone says what the files must be.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Desk } from '../../support/desk.js'
import type { Details } from '../../support/drawing.js'
import { behind, fix, parent, refusal, writeScript } from '../../support/fixing.js'
import { newDir } from '../../support/process.js'
import { Repo } from '../../support/repo.js'

const GRAPH = 'main: O A \n lower: A P \n upper: P X \n main: A B'
const LINES = '1\n2\n3\n4\n5\n'
type Files = Details['files']

/** Main and `lower` change the same file. */
const drawn = (start: Files, main: Files, lower: Files) =>
  new Repo(GRAPH, { commits: { A: { files: start }, B: { files: main }, P: { files: lower } } })

const apart = () =>
  drawn(
    { 'docs/news': LINES, 'src/code': 'code\n' },
    { 'docs/news': `theirs\n${LINES}` },
    { 'docs/news': `${LINES}mine\n` },
  )

/** Git's usual merge conflicts in each of `paths`. */
function clashing(paths: string[], more: Files = {}) {
  const each = (text: string) => Object.fromEntries(paths.map((path) => [path, text]))
  return drawn({ ...each('start\n'), ...more }, each('start\ntheirs\n'), each('start\nmine\n'))
}

const LOWER = 'git branch -q lower origin/lower'

function cloned(repo: Repo, flags = '', ...lines: string[]) {
  const me = new Desk(newDir())
  me.do(`git clone -q --template= -b upper ${flags} file://${repo.dir} .`, LOWER, ...lines)
  return me
}

function inFolder(folder: string, ...lines: string[]) {
  const outer = new Desk(newDir())
  outer.do(...lines)
  return new Desk(join(outer.dir, folder))
}

async function givesWhatGitGives(me: Desk, flags = '') {
  const old = me.do('git rev-parse lower upper').split('\n')
  await fix(me, `--stack ${flags}`)
  const seen = ['git rev-parse lower: upper:', 'git status --porcelain', 'git ls-files -t', 'git grep -h ""']
  const ours = me.do(...seen)
  const onto = me.do('git rev-parse lower~1')
  expect(me.do(`git log -1 --format=%s ${onto}`, 'git rev-list upper..lower')).toBe('Change B')
  me.do(`git branch -qf lower ${old[0]}`, `git reset -q --hard ${old[1]}`, `git rebase -q --update-refs ${onto}`)
  expect(ours).toBe(me.do(...seen))
}

test.each<[string, () => Desk, string?]>([
  [
    'that is sparse, and without files',
    () => cloned(apart(), '--sparse --filter=blob:none', 'git sparse-checkout set --sparse-index src'),
  ],
  ['without trees', () => cloned(apart(), '--filter=tree:0')],
  ['that is shallow', () => cloned(apart(), '--depth=1 --no-single-branch'), '--fetch'],
  ['with its git directory elsewhere', () => cloned(apart(), `--separate-git-dir=${newDir()}/git`)],
  [
    'inside a submodule',
    () =>
      inFolder(
        'lib',
        'git init -q --template=',
        `git -c protocol.file.allow=always submodule -q add -b upper file://${apart().dir} lib && cd lib`,
        LOWER,
      ),
  ],
  [
    'in a linked worktree',
    () =>
      inFolder('linked', `git clone -q ${apart().dir} first && cd first`, LOWER, 'git worktree add -q ../linked upper'),
  ],
  [
    'that is bare, in its worktree, while main moves on',
    () => {
      const repo = apart()
      const clone = `git clone -q --bare ${repo.dir} bare && cd bare`
      return inFolder('work', clone, `git branch -f main ${repo.id('A')}`, 'git worktree add -q ../work upper')
    },
    '--fetch',
  ],
  [
    "with attributes in a subfolder, in info and in the user's file, and a merge driver in the work tree",
    () =>
      cloned(
        clashing(['docs/news', 'by-info', 'by-user', 'driven'], {
          'docs/.gitattributes': 'news merge=union\n',
          '.gitattributes': 'driven merge=sorted\n',
          'tools/merge': 'sort -u -o "$1" "$1" "$2"\n',
        }),
        '',
        "mkdir -p .git/info && echo 'by-info merge=union' >.git/info/attributes",
        "echo 'by-user merge=union' >.git/mine && git config core.attributesFile .git/mine",
        "git config merge.sorted.driver 'sh tools/merge %A %B'",
      ),
  ],
  [
    'under merge.renormalize',
    () =>
      cloned(
        drawn({ text: 'a\r\nb\r\n' }, { text: 'a\nb\n', '.gitattributes': '* text=auto\n' }, { text: 'a\r\nmine\r\n' }),
        '--config merge.renormalize=true',
      ),
  ],
])('in a clone %s, it gives the files of git rebase', (_, open, flags) => givesWhatGitGives(open(), flags))

test('with Git LFS it gives the files of git rebase, or changes nothing where one cannot be had', async ({ skip }) => {
  if (spawnSync('git', ['lfs', 'version']).status !== 0) {
    process.stderr.write('Skipped: the test of --fix with Git LFS, since git-lfs is not installed.\n')
    skip()
  }
  const repo = new Repo('main: A')
  const lfs = 'git lfs install --local >/dev/null'
  Desk.at(repo, 'main', '--no-local').do(
    lfs,
    "git lfs track '*.bin' && git add .gitattributes && add a.bin old",
    'git switch -qc lower && add p.bin && stack upper && git switch -q main',
    "echo new >a.bin && echo new >A.txt && git add -u && add z.bin large 'Change B'",
    'git push -q --all',
  )
  const me = cloned(repo, '', lfs, 'git lfs pull', `mv ${repo.dir}/lfs ${repo.dir}/away`)
  expect(await refusal(me, 'check --fix --stack')).toContain('could not be updated')
  expect(me.do('cat a.bin A.txt', `rm -rf ${repo.dir}/lfs && mv ${repo.dir}/away ${repo.dir}/lfs`)).toBe('old\nA')
  await givesWhatGitGives(me)
  expect(me.do('cat a.bin p.bin z.bin')).toBe('new\np.bin\nlarge')
})

test('the key that signs there signs here, also a merge, and one that cannot sign changes nothing', async () => {
  const me = behind()
  me.do(
    'stack topic',
    "ssh-keygen -q -t ed25519 -N '' -f .git/key",
    'echo "dev@example.com $(cat .git/key.pub)" >.git/signers',
    'git config gpg.format ssh && git config gpg.ssh.allowedSignersFile .git/signers',
    'git config commit.gpgSign true && git config user.signingKey .git/key',
  )
  for (const flags of ['', '--fix-by merge --require up-to-date']) {
    const copy = me.copy()
    await fix(copy, flags)
    expect(copy.do('git log -1 --format=%G?')).toBe('G')
  }
  me.do(`git config gpg.ssh.program ${writeScript(join(newDir(), 'sign'), 'exit 1')}`)
  expect(await refusal(me, 'check --fix')).toContain("Git failed on 'topic'")
})

test('no-conflicts agrees with git merge, and without trees it passes nothing unseen', async () => {
  const treeless = cloned(clashing(['docs/news']), '--filter=tree:0')
  const check = 'check --require no-conflicts lower'
  const before = treeless.do('git count-objects -v')
  expect(await parent(treeless, check)).toMatchObject({ code: 2, stderr: expect.stringContaining('--fetch') })
  expect(await parent(treeless, `${check} --fetch`)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('docs/news'),
  })
  expect(treeless.do('git count-objects -v')).toBe(before)

  const elsewhere = cloned(
    clashing(['docs/news'], { 'docs/.gitattributes': 'news merge=union\n' }),
    '',
    'git switch -qd origin/main~2',
  )
  expect((await parent(elsewhere, check)).code).toBe(0)
})
