import { expect, test } from 'vitest'
import { findOnWindowsPath } from '../../src/git/executable.js'

const everywhere = (path: string) => path.endsWith('git.exe')

test.for(['', ';;', '.', '.\\bin', 'bin', '..', '\\bin', 'C:bin', 'C:', '"."', '%CD%'])(
  'the entry "%s" depends on the working directory, and is passed over',
  (entry) => {
    expect(findOnWindowsPath('git', { Path: entry }, everywhere)).toBeUndefined()
    expect(findOnWindowsPath('git', { Path: `${entry};C:\\Git\\cmd` }, everywhere)).toBe('C:\\Git\\cmd\\git.exe')
  },
)

test('the first folder that has it wins, quoted or on a share', () => {
  const PATH = 'C:\\Windows;"D:\\a;b";\\\\server\\tools'
  expect(findOnWindowsPath('git', { PATH }, (path) => everywhere(path) && path[0] !== 'C')).toBe('D:\\a;b\\git.exe')
  expect(findOnWindowsPath('git', { PATH }, (path) => everywhere(path) && path[1] !== ':')).toBe(
    '\\\\server\\tools\\git.exe',
  )
  expect(findOnWindowsPath('git', {}, everywhere)).toBeUndefined()
})
