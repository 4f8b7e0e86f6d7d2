import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

const folders = (...names) => names.map((name) => `**/${name}/*`)
const forbid = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group: [...new Set(group)], message }] }],
})

const FRONTS = folders('action', 'cli')
const TOOLKIT = [...folders('action', 'github'), '@actions/*', '@octokit/*']
const EDGES = [...FRONTS, ...TOOLKIT, ...folders('git', 'engine'), '**/settings/file.js', 'node:*']

export default defineConfig(
  { ignores: ['dist/', 'lib/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/{graph,parent,gate,render}/**'],
    rules: {
      ...forbid(EDGES, 'This folder is pure. Let an edge pass in what it needs.'),
      'no-restricted-globals': ['error', 'process', 'fetch', 'console'],
    },
  },
  {
    files: ['src/{settings,git,engine}/**', 'src/*.ts'],
    rules: forbid([...FRONTS, ...TOOLKIT], 'Every front shares this code.'),
  },
  { files: ['src/cli/**'], rules: forbid(TOOLKIT, "The command must not load the runner's toolkit.") },
  { files: ['src/github/**'], rules: forbid(FRONTS, 'Data flows from here to a front, never back.') },
)
