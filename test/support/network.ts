/** Returns the bytes that a page has received, its HTML included, once the network is idle. */
export async function bytesReceived(page) {
  await page.waitForLoadState('networkidle');
  return page.evaluate(() =>
    performance.getEntries().reduce((sum, entry) => sum + (entry.decodedBodySize ?? 0), 0),
  );
}

/** Keeps the matching requests waiting, as a slow network would. Each waits for its `continue()`. */
export async function holdRequests(page, pattern) {
  const held = [];
  await page.route(pattern, (route) => void held.push(route));
  return held;
}
