const view = new DataView(new ArrayBuffer(8));

/** Sixteen hex digits that sort before those of every lower number. */
export function descending(number: number): string {
  view.setFloat64(0, number + 0);
  const bits = view.getBigUint64(0);
  return (number >= 0 ? bits ^ 0x7fffffffffffffffn : bits).toString(16).padStart(16, '0');
}
