import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import tseslint from 'typescript-eslint'

/** From the bottom up. A folder may import those before it. The two fronts come last, and not each other. */
const PURE = ['model', 'graph', 'settings', 'parent', 'gate', 'render']
const SHARED = [...PURE, 'git', 'engine']
const FOLDERS = [...SHARED, 'github', 'action', 'cli']

const zone = (target, folders) => ({
  target: `src/${target}`,
  from: folders.map((name) => `src/${name}`),
  message: 'Data flows one way. See docs/architecture.md.',
})
const ZONES = [
  ...FOLDERS.slice(0, -1).map((name, at) => zone(name, [...FOLDERS.slice(at + 1), 'library.ts'])),
  zone('cli', ['github', 'action']),
  zone('library.ts', ['github', 'action', 'cli']),
  zone('action/judge', ['action/publish']),
  ...['errors', 'terms', 'report', 'options'].map((name) => zone(`${name}.ts`, FOLDERS)),
]

const TOOLKIT = ['@actions/*', '@octokit/*']
const forbid = (group, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] })

export default defineConfig(
  { ignores: ['dist/', 'lib/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-restricted-paths': ['error', { zones: ZONES }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
          message: 'Give an assignment a statement of its own.',
        },
      ],
    },
  },
  {
    files: [`src/{${SHARED.join()},cli}/**`, 'src/*.ts'],
    rules: forbid(TOOLKIT, "The command and the library must not load the runner's toolkit."),
  },
  {
    files: [`src/{${PURE.join()}}/**`],
    ignores: ['src/settings/{file,decode}.ts'],
    rules: {
      ...forbid([...TOOLKIT, 'node:*', '**/file.js'], 'This folder is pure. Let an edge pass in what it needs.'),
      'no-restricted-globals': ['error', 'process', 'fetch', 'console'],
    },
  },
)
