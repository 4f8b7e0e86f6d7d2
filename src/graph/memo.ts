import { NotLoaded } from '../model/lookup.js'

interface Store<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** The value for `key`, computed the first time. A throw is not remembered. */
export function remembered<Key, Value extends object>(
  store: Store<Key, Value>,
  key: Key,
  compute: (key: Key) => Value,
): Value {
  const known = store.get(key)
  if (known) return known
  const value = compute(key)
  store.set(key, value)
  return value
}

/** Computes once for each owner, and keeps the value as long as the owner lives. */
export function oncePer<Owner extends object, Value extends object>(
  compute: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>()
  return (owner) => remembered(values, owner, compute)
}

/** Computes on the first call only. */
export function once<Value extends object>(compute: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= compute()
    return value
  }
}

/** Keeps each part of a long question once it is answered, since the engine asks the whole again after every load. */
export type Parts = <Value extends object>(name: string, compute: () => Value) => Value

export function newParts(): Parts {
  const values = new Map<string, object>()
  // Many questions share a part. While it waits, asking it again would only come to the same point.
  const waits = new Map<string, NotLoaded>()
  return <Value extends object>(name: string, compute: () => Value) => {
    const wait = waits.get(name)
    if (wait && !wait.isOver) throw wait
    try {
      return remembered(values, name, compute) as Value
    } catch (error) {
      if (error instanceof NotLoaded) waits.set(name, error)
      throw error
    }
  }
}
