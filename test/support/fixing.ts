// `git parent` typed at a desk. It runs in this process, which costs half of what starting it does.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, vi } from 'vitest'
import { parseInvocation } from '../../src/cli/arguments.js'
import { runCommand } from '../../src/cli/commands.js'
import { EXIT, remark } from '../../src/cli/output.js'
import { runVerb } from '../../src/cli/verbs.js'
import { asOurError } from '../../src/errors.js'
import { Desk } from './desk.js'
import type { Details } from './drawing.js'
import { Repo } from './repo.js'

async function dispatch(words: string) {
  const invocation = parseInvocation(words.split(' ').filter(Boolean))
  return invocation.command === 'check' ? runCommand('check', invocation) : runVerb(invocation)
}

/** `check`, or a verb. It takes over the process's folder, environment and output: one at a time. */
export async function parent(me: Desk, words: string, env = {}) {
  const said = { stdout: '', stderr: '' }
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((said[name] += String(text)))),
  )
  const [cwd, ownEnv] = [process.cwd(), process.env]
  process.chdir(me.dir)
  process.env = { ...me.env(), NO_COLOR: '1', ...env }
  try {
    const code = await dispatch(words).catch((error) => (remark(asOurError(error).message), EXIT.noAnswer))
    return { code, ...said, all: said.stdout + said.stderr }
  } finally {
    process.env = ownEnv
    process.chdir(cwd)
    for (const spy of spies) spy.mockRestore()
  }
}

/** It must succeed. Returns all that it printed. */
export async function fix(me: Desk, flags = '', env = {}) {
  const { code, all } = await parent(me, `fix ${flags}`, env)
  expect(code, all).toBe(0)
  return all
}

export async function undo(me: Desk, words = '') {
  const { code, all } = await parent(me, `undo ${words}`)
  expect(code, all).toBe(0)
  return all
}

/** It must refuse, and change nothing. Returns its words. */
export async function refusal(me: Desk, words: string, env = {}) {
  const before = me.state()
  const { code, stderr, all } = await parent(me, words, env)
  expect([code, stderr, me.state()], all).toEqual([1, expect.stringContaining('REFUSED'), before])
  return stderr
}

/** The first line to paste that has these words. */
export function lineIn(said: string, words: string) {
  const line = said.split('\n').find((each) => /^ {2}\S/.test(each) && each.includes(words))
  expect(line, said).toBeDefined()
  return line!.trim()
}

/** A clone on an old main, so that whatever is made there is behind. */
export function behind(commits: Record<string, Details> = {}) {
  const repo = new Repo('main: A B', { commits })
  const me = Desk.at(repo)
  me.do('git reset -q --hard HEAD~1')
  return Object.assign(me, { repo })
}

export function writeScript(path: string, script: string) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  return path
}

/** It must succeed. Returns all that it printed. */
export async function sync(me: Desk, words = '') {
  const { code, all } = await parent(me, `sync ${words}`)
  expect(code, all).toBe(0)
  return all
}
