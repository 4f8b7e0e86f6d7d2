import type { Graph, Node } from './graph.js'

/** In 32-bit words. Beyond it, time is spent rather than memory. */
const LARGEST = 2 ** 24
/** The binary digits of a count of commits. */
const DIGITS = 32

/** A row of bits for each commit, with a column for each tip that is set if the tip is known to have the commit. */
export class ReachTable {
  #counts?: Int32Array

  private constructor(
    private readonly columns: Int32Array,
    /** Where each node's row starts in `bits`. */
    private readonly rows: Int32Array,
    private readonly bits: Int32Array,
    private readonly width: number,
  ) {}

  /** In one pass over the graph. Nothing where the table would be too large. */
  static of({ size, edges, edgeStarts }: Graph, tips: readonly Node[]): ReachTable | undefined {
    const width = Math.ceil(tips.length / 32)
    // A commit that is no tip and has one child is in the same tips as that child, so the two share a row.
    const sources = new Int32Array(size)
    for (const parent of edges) sources[parent] = (sources[parent] ?? 0) + 1
    for (const tip of tips) sources[tip] = 2
    const rows = new Int32Array(size)
    let length = width
    for (let node = 0; node < size; node++) {
      if ((sources[node] ?? 0) < 2) continue
      rows[node] = length
      length += width
      if (length > LARGEST) return undefined
    }

    const columns = new Int32Array(size)
    const bits = new Int32Array(length)
    for (const [column, tip] of tips.entries()) {
      columns[tip] = column
      bits[(rows[tip] ?? 0) + (column >> 5)] = 1 << column
    }
    for (let node = size - 1; node >= 0; node--) {
      const row = rows[node] ?? 0
      for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++) {
        const parent = edges[at] ?? 0
        if (sources[parent] === 1) rows[parent] = row
        else addRow(bits, row, rows[parent] ?? 0, width)
      }
    }
    return new ReachTable(columns, rows, bits, width)
  }

  has(tip: Node, node: Node): boolean {
    const column = this.columns[tip] ?? 0
    return ((this.bits[(this.rows[node] ?? 0) + (column >> 5)] ?? 0) & (1 << column)) !== 0
  }

  /** How many commits the tip is known to have. */
  count(tip: Node): number {
    this.#counts ??= sumColumns(this.bits, this.rows, this.width)
    const column = this.columns[tip] ?? 0
    let count = 0
    for (let digit = 0; digit < DIGITS; digit++)
      if ((this.#counts[(column >> 5) * DIGITS + digit] ?? 0) & (1 << column)) count += 2 ** digit
    return count
  }

  heldBy(tips: readonly Node[]): (node: Node) => boolean {
    const masks = new Map<number, number>()
    for (const column of tips.map((tip) => this.columns[tip] ?? 0))
      masks.set(column >> 5, (masks.get(column >> 5) ?? 0) | (1 << column))
    const words = [...masks].map(([word, mask]) => ({ word, mask }))
    return (node) => {
      const row = this.rows[node] ?? 0
      for (const { word, mask } of words) if ((this.bits[row + word] ?? 0) & mask) return true
      return false
    }
  }
}

function addRow(bits: Int32Array, from: number, into: number, width: number): void {
  for (let word = 0; word < width; word++) bits[into + word] = (bits[into + word] ?? 0) | (bits[from + word] ?? 0)
}

/** Adds up 32 columns at a time: each word of the result holds one binary digit of their 32 sums. */
function sumColumns(bits: Int32Array, rows: Int32Array, width: number): Int32Array {
  // Most rows stand for several commits.
  const weights = new Int32Array(bits.length / width)
  for (let node = 0; node < rows.length; node++) {
    const nth = (rows[node] ?? 0) / width
    weights[nth] = (weights[nth] ?? 0) + 1
  }
  const sums = new Int32Array(width * DIGITS)
  for (let nth = 0; nth < weights.length; nth++) {
    const weight = weights[nth] ?? 0
    for (let digit = 0; weight >> digit; digit++)
      if ((weight >> digit) & 1) addToSums(sums, digit, bits, nth * width, width)
  }
  return sums
}

function addToSums(sums: Int32Array, digit: number, bits: Int32Array, row: number, width: number): void {
  for (let word = 0; word < width; word++)
    for (let carry = bits[row + word] ?? 0, at = word * DIGITS + digit; carry; at++) {
      const digits = sums[at] ?? 0
      sums[at] = digits ^ carry
      carry &= digits
    }
}
