#!/usr/bin/env bash
# Installs the package as a user would, from its tarball and from a git URL, and uses it.
# Set RUNTIMES to a folder that scripts/install-runtimes.sh has filled, to use the tarball on
# current Node, Bun and Deno too.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
runtimes=${RUNTIMES:+$(realpath "$RUNTIMES")}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Runs scripts/smoke in the current project. The arguments are the command that starts a runtime.
smoke() {
  echo "$(basename "$1"): $("$1" --version | sed -n 1p)"
  for part in import require command; do timeout 300 "$@" smoke/main.js "$part"; done
}

use_package() {
  mkdir "$work/$1"
  cd "$work/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --no-audit --no-fund --loglevel=error "$2"
  cp -r "$root/scripts/smoke" .
  smoke node
  # The smoke program starts the command by its path, so this checks the link that npm makes.
  test "$(npx --no-install polytrie search stocks.ptx micorsoft)" = $'MSFT\tMicrosoft'
  test "$(du -sm node_modules | cut -f1)" -le 30
  echo "From the $1: import, require and the command work."
}

check_runtimes() {
  cd "$work/tarball"
  # Bun would otherwise report a crash to its makers, and Deno would look for a newer version.
  export DO_NOT_TRACK=1 DENO_NO_UPDATE_CHECK=1
  smoke "$1/nodejs/bin/node"
  smoke "$1/bun/bin/bun"
  smoke "$1/deno/bin/deno" run --allow-all
}

# A plain install has no server's client. The types must do without one, and the command must ask for it.
check_without_peers() {
  cd "$work/tarball"
  for peer in ioredis @opensearch-project; do
    test ! -e "node_modules/$peer" || { echo "A plain install brings $peer." >&2; exit 1; }
  done
  tee servers.mts >servers.cts <<'TS'
import { OpenSearchIndex } from 'polytrie/opensearch';
import { RedisSearchIndex } from 'polytrie/redis';
type Item = { name: string };
export const first = async (index: OpenSearchIndex<Item> | RedisSearchIndex<Item>): Promise<string> =>
  (await index.search('a'))[0].item.name;
// @ts-expect-error A URL is no client.
OpenSearchIndex.open('url', 'name');
TS
  "$root/node_modules/.bin/tsc" --noEmit --strict --target es2022 --module node16 servers.mts servers.cts
  local message
  message=$(npx --no-install polytrie search a --opensearch http://127.0.0.1:1 --name a 2>&1) || true
  grep -qF 'npm install @opensearch-project/opensearch' <<<"$message"
}

# The bundler marks each file that it takes from another package.
check_notices() {
  local package=$work/tarball/node_modules/polytrie bundled
  bundled=$(grep -rhoP '^// node_modules/\K(@[^/]+/)?[^/]+' "$package/dist" | sort -u)
  for name in $bundled; do
    grep -qF "$name" "$package/NOTICES.md" || { echo "NOTICES.md lacks $name." >&2; exit 1; }
  done
  diff -r "$root/data/licenses" "$package/data/licenses"
}

cd "$root"
npm pack --loglevel=error --pack-destination "$work" >/dev/null
tarball=$(echo "$work"/*.tgz)
npx publint run --strict "$tarball"
npx attw --profile node16 "$tarball"
use_package tarball "$tarball"
check_notices
check_without_peers
if [ -n "$runtimes" ]; then check_runtimes "$runtimes"; fi
use_package repository "git+file://$root"
