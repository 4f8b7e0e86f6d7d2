import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'
import { noImportCycle } from './scripts/no-import-cycle.js'

/** From the bottom up. A folder may import only those before it. */
const PURE = ['model', 'graph', 'settings', 'branches', 'own-commits', 'parent', 'gate', 'fix', 'sync', 'render']
const FOLDERS = [...PURE, 'git', 'views', 'runs', 'github', 'action', 'cli']

const above = (name) => ({
  regex: `^(\\.\\./)+(library\\.js|(${FOLDERS.slice(FOLDERS.indexOf(name) + 1).join('|')})/)`,
  message: 'Data flows one way. See docs/architecture.md.',
})
const TOOLKIT = {
  regex: '^(@actions|@octokit)/|^\\.\\.?/(github|action)/',
  message: "The command and the library must not load the runner's toolkit.",
}
const EDGES = { regex: '^node:|/file\\.js$', message: 'This folder is pure. Let an edge pass in what it needs.' }
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })

export default defineConfig(
  { ignores: ['dist/', 'lib/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/only-throw-error': ['error', { allow: ['NotLoaded'] }],
      'local/no-import-cycle': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
          message: 'Give an assignment a statement of its own.',
        },
      ],
    },
  },
  forbid(['src/*.ts'], { regex: '^\\./[\\w-]+/', message: 'The public types lie beneath every folder.' }),
  forbid(['src/library.ts'], TOOLKIT, { regex: '^\\./cli/', message: 'One front does not import another.' }),
  ...PURE.map((name) => forbid([`src/${name}/**`], above(name), TOOLKIT, EDGES)),
  forbid(['src/settings/{file,decode}.ts'], above('settings'), TOOLKIT),
  ...['git', 'views', 'runs', 'cli'].map((name) => forbid([`src/${name}/**`], above(name), TOOLKIT)),
  ...['github', 'action'].map((name) => forbid([`src/${name}/**`], above(name))),
  forbid(['src/action/judge/**'], above('action'), { regex: '^\\.\\./post/', message: 'Judging comes first.' }),
  { files: [`src/{${PURE.join()}}/**`], rules: { 'no-restricted-globals': ['error', 'process', 'fetch', 'console'] } },
)
