#!/usr/bin/env bash
# Installs current Node, Bun and Deno from conda-forge into a folder, for scripts/check-package.sh.
set -euo pipefail
folder=$(realpath -m "${1:?Name the folder to install into.}")

# Each runtime has its own environment, because shared libraries would force an older Node.
for package in nodejs bun deno; do
  environment=$folder/$package
  # An installation is reused for a week, so that the versions stay current.
  if [ -z "$(find "$environment/installed" -mtime -7 2>/dev/null)" ]; then
    rm -rf "$environment"
    micromamba create -y -q -p "$environment" -c conda-forge "$package"
    touch "$environment/installed"
  fi
done
