// What a branch's name says about it.

const TRUNK = 'main|master|trunk|mainline|default'
const DEVELOPMENT = 'develop|development|devel|dev'
const ENVIRONMENT = 'staging|stage|production|prod|preprod|preview|qa|uat|integration'
const CHANNEL = 'next|stable|unstable|oldstable|releases?|maint|maintenance|lts|beta|alpha|canary|nightly|edge'
const ROLE = `(?:${TRUNK}|${DEVELOPMENT}|${ENVIRONMENT}|${CHANNEL})`
const SERIES = '(?:releases?|rel|stable|support|maint|maintenance|lts|branch|branches|series|version|release-branch)'
const SEPARATOR = '[-_/.]'
const VERSION = 'v?\\d+(?:[-_.](?:\\d+|x))*'

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'i')

const ROLE_NAME = whole(ROLE)
const TRUNK_NAME = whole(TRUNK)
const DEVELOPMENT_NAME = whole(DEVELOPMENT)
const ENVIRONMENT_NAME = whole(ENVIRONMENT)
const RELEASE_NAME = whole(
  [
    '(?:releases?|support|stable|maint|maintenance)/.+',
    `${SERIES}${SEPARATOR}?${VERSION}(?:${SEPARATOR}(?:${ROLE}|rc\\d*))?`,
    `${ROLE}${SEPARATOR}(?:v\\d+|\\d|v?\\d+(?:\\.(?:\\d+|x))+)`,
    `${VERSION}${SEPARATOR}(?:${ROLE}|branch|series|fixes)`,
    // A bare number of two digits or more is usually a ticket.
    '\\d|v\\d+|v?\\d+(?:\\.(?:\\d+|x))+|v?\\d+(?:[-_]\\d+)*[-_]?x',
  ].join('|'),
)

/** `release/2`, `5.x`, `7-1-stable`: a line that keeps one version alive. */
export const isReleaseName = (name: string): boolean => RELEASE_NAME.test(name)

export const isLongLivedName = (name: string): boolean => ROLE_NAME.test(name) || isReleaseName(name)

const PRODUCT_VERSION = /^([a-z]+(?:[-_][a-z]+)?)[-_/]v?\d+\.(?:\d+|x)(?:\.x)?$/i

/** `widgets-3.6`. A topic may be named so too (`node-22.1`), so history has to bear it out. */
export const isProductVersionName = (name: string): boolean => PRODUCT_VERSION.test(name)

/** Those that name the same product as another does: `widgets-3.6` beside `widgets-4.1`. */
export function seriesAmong(names: readonly string[]): Set<string> {
  const versions = names.filter(isProductVersionName)
  const products = versions.map((name) => PRODUCT_VERSION.exec(name)?.[1])
  return new Set(versions.filter((_, at) => products.indexOf(products[at]) !== products.lastIndexOf(products[at])))
}

/** The branch that git-flow cuts work from, and merges into the default one. */
export const isDevelopmentName = (name: string): boolean => DEVELOPMENT_NAME.test(name)

export const isTrunkName = (name: string): boolean => TRUNK_NAME.test(name)

/** `staging`, `qa`: a branch that collects work to deploy it. */
export const isEnvironmentName = (name: string): boolean => ENVIRONMENT_NAME.test(name)

export const isHotfixName = (name: string): boolean => /hot-?fix/i.test(name)

/** Where nothing records the default branch, the first of these that exists. */
export const CONVENTIONAL_DEFAULTS: readonly string[] = ['main', 'master', 'trunk', 'default', 'develop', 'dev']

const SPARE = '(?:backup|bak|bkp|old|orig|copy|save|saved|(?:before|pre)[-_]?rebase)'
const SPARE_SUFFIX = new RegExp(`^${SEPARATOR}${SPARE}(?:${SEPARATOR}?\\d[-_.\\d]*)?$`, 'i')
const SPARE_PREFIX = new RegExp(`^${SPARE}s?${SEPARATOR}$`, 'i')

/** `topic-backup` or `backup/topic`, for `topic`. */
export const isBackupName = (name: string, original: string): boolean =>
  (name.startsWith(original) && SPARE_SUFFIX.test(name.slice(original.length))) ||
  (name.endsWith(original) && SPARE_PREFIX.test(name.slice(0, -original.length)))

/** Whether `name` has the later version number: `1.1` and `1.0.1` are both later than `1.0`. */
export const isLaterVersion = (name: string, other: string): boolean => laterVersionTest(other)(name)

export function laterVersionTest(other: string): (name: string) => boolean {
  const theirs = other.match(/\d+/g)?.map(Number) ?? []
  return (name) => {
    const ours = name.match(/\d+/g) ?? []
    const differing = ours.findIndex((number, at) => Number(number) !== theirs[at])
    return theirs.length > 0 && differing >= 0 && Number(ours[differing]) > (theirs[differing] ?? -1)
  }
}
