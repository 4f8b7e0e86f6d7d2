// All that needs Octokit, which is slow to load. Other files import only its types.

export { context } from '@actions/github'
export { Api } from '../github/api.js'
