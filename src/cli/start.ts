#!/usr/bin/env node
// Starts the bundled command. Compiling it is a fifth of a short run, so V8's bytecode is kept beside it, as Python keeps
// its own. Whoever can write there could change the command too. Where nobody can, each run compiles.
import { accessSync, constants, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type * as V8 from 'node:v8'
import { Script } from 'node:vm'

type Chunk = (require: (name: string) => unknown, module: { exports: object }) => void

const CACHE = join(__dirname, 'bytecode')
/** The bundler names these by their content, so bytecode never outlives its source. */
const NAMED_BY_CONTENT = /-[A-Z0-9]{8}\.js$/

const modules = new Map<string, { exports: object }>()

function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

function compile(name: string): Script {
  const filename = join(__dirname, name)
  const source = `(function (require, module) {${readFileSync(filename, 'utf8')}\n})`
  if (!NAMED_BY_CONTENT.test(name)) return new Script(source, { filename })
  const file = join(CACHE, `${name}-${process.version}-${process.arch}`)
  const cachedData = ifPossible(() => readFileSync(file))
  // V8 passes over bytecode that does not fit it.
  if (cachedData) return new Script(source, { filename, cachedData })
  return ifPossible(() => compileInto(file, source, filename)) ?? new Script(source, { filename })
}

function compileInto(file: string, source: string, filename: string): Script {
  mkdirSync(CACHE, { recursive: true })
  accessSync(CACHE, constants.W_OK)
  writeFileSync(join(CACHE, '.gitignore'), '*\n')
  // V8 would else compile only the functions that this run calls.
  const { setFlagsFromString } = load('node:v8') as typeof V8
  setFlagsFromString('--no-lazy')
  const script = new Script(source, { filename })
  setFlagsFromString('--lazy')
  writeFileSync(`${file}.${process.pid}`, script.createCachedData())
  renameSync(`${file}.${process.pid}`, file)
  return script
}

function load(name: string): unknown {
  if (!name.startsWith('./')) return module.require(name)
  const known = modules.get(name)
  if (known) return known.exports
  const chunk = { exports: {} }
  modules.set(name, chunk)
  ;(compile(name).runInThisContext() as Chunk)(load, chunk)
  return chunk.exports
}

load('./main.js')
