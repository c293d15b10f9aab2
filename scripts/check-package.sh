#!/usr/bin/env bash
# Installs the package as a user would, from its tarball and from a git URL, and uses it.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

use_package() {
  mkdir "$work/$1"
  cd "$work/$1"
  echo '{ "private": true }' >package.json
  npm install --no-audit --no-fund --loglevel=error "$2"

  local search='
    const index = new SearchIndex(["Running shoes", "Microsoft"], { locale: en });
    const found = ["mcrsft", "runs"].map((query) => index.search(query)[0].item);
    assert.deepEqual(found, ["Microsoft", "Running shoes"]);
    loadLocale("fr-CA").then((fr) => assert.equal(fr.stem("maisons"), "maison"));
    assert.equal(detect("Dit is een zin").language, "nl");
    assert.deepEqual(splitWords("twowords", lexicon), ["two", "words"]);
    assert.deepEqual(zh.segment("第三個").map(isOrdinal), [true, false]);
    assert.deepEqual(answer("谁写了红楼梦", triplets("曹雪芹写了红楼梦。")), ["曹雪芹"]);
    assert.equal(zh.normalize("國際"), "国际");
    assert.equal(new SearchIndex(["重慶銀行"], { locale: zhLight }).count("cqyh"), 1);
    readItems(Buffer.from("a,b\nx,y")).then(([item]) => assert.equal(item.b, "y"));
    assert.equal(SearchIndex.load(index.save(), { locale: en }).count("runs"), 1);
    assert.equal(new SpellChecker(lexicon).suggest("progam")[0], "program");
    assert.equal(new Router().add("GET", "/:id", 1).match("GET", "/7").params.id, "7");
    assert.throws(() => new RedisTrie({}, "words"), PolytrieError);
    assert.rejects(OpenSearchIndex.open({}, "words"), PolytrieError);
    assert.equal(new Fuse(["pear", "apple"]).search("aple")[0].refIndex, 1);
    assert.deepEqual(forMiniSearch(en).tokenize("the runs"), ["run"]);
    assert.throws(() => serveIndex(), PolytrieError);
    assert.throws(() => index.search(1), PolytrieError);'
  node --input-type=module --eval "
    import assert from 'node:assert/strict';
    import { PolytrieError, SearchIndex, SpellChecker, splitWords } from 'polytrie';
    import { loadLocale } from 'polytrie/locales';
    import { lexicon } from 'polytrie/lexicons/en';
    import { zh } from 'polytrie/locales/zh';
    import { zhLight } from 'polytrie/locales/zh-light';
    import { answer, isOrdinal, triplets } from 'polytrie/zh';
    import { readItems } from 'polytrie/node';
    import { RedisTrie } from 'polytrie/redis';
    import { OpenSearchIndex } from 'polytrie/opensearch';
    import Fuse from 'polytrie/fuse';
    import { forMiniSearch } from 'polytrie/adapters';
    import { serveIndex } from 'polytrie/worker';
    import { Router } from 'polytrie/routing';
    import { detect } from 'polytrie/detect';
    import { en } from 'polytrie/locales/en';
    $search"
  node --input-type=commonjs --eval "
    const assert = require('node:assert/strict');
    const { PolytrieError, SearchIndex, SpellChecker, splitWords } = require('polytrie');
    const { loadLocale } = require('polytrie/locales');
    const { lexicon } = require('polytrie/lexicons/en');
    const { zh } = require('polytrie/locales/zh');
    const { zhLight } = require('polytrie/locales/zh-light');
    const { answer, isOrdinal, triplets } = require('polytrie/zh');
    const { readItems } = require('polytrie/node');
    const { RedisTrie } = require('polytrie/redis');
    const { OpenSearchIndex } = require('polytrie/opensearch');
    const Fuse = require('polytrie/fuse');
    const { forMiniSearch } = require('polytrie/adapters');
    const { serveIndex } = require('polytrie/worker');
    const { Router } = require('polytrie/routing');
    const { detect } = require('polytrie/detect');
    const { en } = require('polytrie/locales/en');
    $search"
  printf 'symbol,name\nAAPL,Apple\nMSFT,Microsoft\n' >stocks.csv
  npx --no-install polytrie index stocks.csv -o stocks.ptx
  test "$(npx --no-install polytrie search stocks.ptx micorsoft)" = $'MSFT\tMicrosoft'
  test "$(npx --no-install polytrie tokenize 'Dit zijn de huizen' --locale auto --count)" = $'1\thuizen'
  npx --no-install polytrie playground --out site
  test -s site/index.html
  test "$(du -sm node_modules | cut -f1)" -le 30
  echo "From the $1: import, require and the command work."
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
use_package repository "git+file://$root"
