/** What `make` gives for a name, kept in `recent`. That is emptied when it holds `most`, so it stays small. */
export function recall<T extends object>(
  recent: Map<string, T>,
  name: string,
  most: number,
  make: () => T,
): T {
  let made = recent.get(name);
  if (!made) {
    if (recent.size >= most) recent.clear();
    made = make();
    recent.set(name, made);
  }
  return made;
}
