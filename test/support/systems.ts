// What cannot run on Windows or macOS is skipped there, with the reason.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { TestContext } from 'vitest'

const IS_WINDOWS = process.platform === 'win32'

export const runningTest = new AsyncLocalStorage<TestContext>()

/** For a helper that no test can use there. */
export function skipOnWindows(reason: string) {
  if (IS_WINDOWS) runningTest.getStore()?.skip(reason)
}

const NO_LINKS = 'Windows makes symbolic links only with a privilege.'

/** Single tests, each by a part of its name. */
export const UNFIT: { name: string; on: NodeJS.Platform[]; reason: string }[] = [
  { name: 'a name that is not UTF-8', on: ['win32', 'darwin'], reason: 'A file name must be Unicode there.' },
  { name: 'a parent whose name is shell syntax', on: ['win32'], reason: 'A file name cannot hold "|".' },
  { name: 'a link to no settings file', on: ['win32'], reason: NO_LINKS },
  { name: 'installed only in the project', on: ['win32'], reason: NO_LINKS },
  { name: '--chain gives the other hook', on: ['win32'], reason: 'Files have no mode bits.' },
  { name: 'a global install puts the man page', on: ['win32'], reason: 'npm installs no man pages there.' },
]
