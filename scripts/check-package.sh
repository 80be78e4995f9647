#!/usr/bin/env bash
# Installs vbport outside the checkout, as a user would, and uses it there.
# Usage: scripts/check-package.sh [pack|git]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

if [ "${1:-pack}" = git ]; then
  package="git+file://$root"
else
  package="$scratch/$(cd "$root" && npm pack --silent --pack-destination "$scratch" | tail -n 1)"
fi
mkdir "$scratch/user"
cd "$scratch/user"
echo '{ "type": "module", "private": true }' >package.json
npm install --silent --prefer-offline "$package" typescript@6.0
cp -r "$root/examples/stockroom" .

expect_takings() { grep -x 'Takings: 229.88' >/dev/null || { echo "wrong output: $1" >&2; exit 1; }; }

npx vbport convert stockroom/Stockroom.vbp --out converted --quiet
# Nothing above its new place can lend the generated project a package.
mv converted "$scratch/elsewhere"
(cd "$scratch/elsewhere" && npm install --silent --prefer-offline && npm start --silent) | expect_takings "npm start"
for target in typescript csharp; do
  npx vbport run stockroom/Stockroom.vbp --target "$target" | expect_takings "run on $target"
done

cp "$root/examples/markdown-emitter/emitter.js" .
npx vbport convert stockroom/Stockroom.vbp --target ./emitter.js --out described --quiet
npx vbport --help | grep 'vbport convert' >/dev/null

cat >use.ts <<'TS'
import { assess, type Report } from "vbport";

const report: Report = (await assess("stockroom/Stockroom.vbp")).report;
if (report.summary.statements === 0) throw new Error("nothing was assessed");
TS
npx tsc --strict --module nodenext --target es2023 --types node --skipLibCheck use.ts
node use.js
echo "The installed package works."
