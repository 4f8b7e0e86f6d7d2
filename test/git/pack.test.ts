import { join } from 'node:path'
import { expect, test } from 'vitest'
import { commitIdOf, writePack } from '../../src/git/pack.js'
import { newDir, run } from '../support/process.js'
import { Repo } from '../support/repo.js'

test.each(['sha1', 'sha256'] as const)(
  'git verifies a %s pack of short and long commits, and reads them',
  async (objectFormat) => {
    const repo = new Repo('main: A', { objectFormat })
    const tree = repo.git('rev-parse', 'main^{tree}')
    const texts = [...Array(300).keys(), 70_000].map(
      (length) => `tree ${tree}\nauthor a <a@b> 1 +0000\ncommitter a <a@b> 1 +0000\n\n${'x'.repeat(length)}\n`,
    )
    const [ids, objects] = [texts.map((text) => commitIdOf(text, tree)), newDir()]
    writePack(objects, new Map(ids.map((id, at) => [id, texts[at]])))

    const options = { cwd: repo.dir, env: { GIT_ALTERNATE_OBJECT_DIRECTORIES: objects }, input: ids.join('\n') }
    const verified = await run(
      'git',
      ['index-pack', '--index-version=1', '-o', join(objects, 'again.idx'), join(objects, 'pack', 'pack-0.pack')],
      options,
    )
    expect(verified).toMatchObject({ code: 0, stderr: '' })
    expect((await run('cmp', [join(objects, 'again.idx'), join(objects, 'pack', 'pack-0.idx')])).code).toBe(0)
    const { stdout } = await run('git', ['cat-file', '--batch'], options)
    expect(stdout).toBe(ids.map((id, at) => `${id} commit ${texts[at].length}\n${texts[at]}\n`).join(''))
  },
)
