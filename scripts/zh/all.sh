#!/usr/bin/env bash
# Usage: npm run train:zh -- <data folder>
# Rebuilds data/zh-*.ts, byte for byte. Each step reads what the steps before it wrote.
set -euo pipefail
for step in scripts lexicon pinyin light-conversions light-lexicon segmenter tagger entities; do
  tsx "$(dirname "$0")/$step.ts" "${1:?Name the data folder}"
done
