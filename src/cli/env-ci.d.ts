// env-ci ships no types. These are the fields that are used.
declare module 'env-ci' {
  export interface Detected {
    readonly isCi: boolean
    readonly name?: string
    readonly service?: string
    readonly commit?: string
    readonly tag?: string
    /** On a pull request, its target. */
    readonly branch?: string
    readonly isPr?: boolean
    readonly pr?: string | number
    readonly prBranch?: string
  }
  export default function envCi(options: { env: Readonly<Record<string, string | undefined>>; cwd: string }): Detected
}
