export function addTo<Key, Entry>(groups: Map<Key, Entry[]>, key: Key, entry: Entry): void {
  const group = groups.get(key);
  if (group) group.push(entry);
  else groups.set(key, [entry]);
}

/** The starts and all that `next` leads to from them, the nearest first. */
export function reachable<Entry>(starts: Iterable<Entry>, next: (entry: Entry) => Iterable<Entry>): Set<Entry> {
  const reached = new Set(starts);
  for (const entry of reached) for (const other of next(entry)) reached.add(other);
  return reached;
}

/** Keeps each command line within the system's limit. */
export function batches<Entry>(entries: readonly Entry[], size = 1000): Entry[][] {
  const length = Math.ceil(entries.length / size);
  return Array.from({ length }, (_, index) => entries.slice(index * size, (index + 1) * size));
}

/** The entry for `key`, which is made the first time that it is asked for. */
export function cached<Key, Entry>(known: Map<Key, Entry>, key: Key, make: () => Entry): Entry {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Entry;
}
