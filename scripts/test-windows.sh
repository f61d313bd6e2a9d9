#!/usr/bin/env bash
# Runs the adapters' table on Windows' Node.js under wine, on Debian. It needs micromamba.
# The set-up takes some minutes, and is kept in $WEFTCSS_WINE. An argument keeps only the checks whose name holds it.
set -euo pipefail
cd "$(dirname "$0")/.."
home=${WEFTCSS_WINE:-${TMPDIR:-/tmp}/weftcss-wine}
export WINEPREFIX=$home/prefix WINEDEBUG=-all WINEARCH=win64 WINEDLLOVERRIDES='mscoree,mshtml='
mkdir -p "$home"

if ! command -v wine >/dev/null || ! command -v ld >/dev/null; then
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends wine wine64 binutils
fi
[ -f "$home/node/node.exe" ] || micromamba create -y -q -p "$home/node" --platform win-64 -c conda-forge nodejs=22

# Addons written in Rust, such as Lightning CSS and Rspack, need one function that wine 8 lacks.
forwarder=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
if [ ! -f "$home/prepared" ]; then
  wineboot -i
  wine winecfg -v win10
  if [ ! -f "$forwarder" ]; then
    printf 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$home/prng.def"
    echo | as -o "$home/empty.o"
    objcopy -O pe-x86-64 "$home/empty.o" "$home/empty.obj"
    ld -m i386pep --shared -e 0 -o "$forwarder" "$home/prng.def" "$home/empty.obj"
  fi
  touch "$home/prepared"
fi

install=$WINEPREFIX/drive_c/weftcss-tests
mkdir -p "$install"
tarball=$(npm pack --silent --pack-destination "$install" | tail -n 1)
mapfile -t tools < <(node -p "
  ['webpack', '@rspack/core', 'css-loader', 'mini-css-extract-plugin', 'postcss-loader']
    .map((name) => name + '@' + require('./package-lock.json').packages['node_modules/' + name].version).join('\n')")
cp test/adapters/*.mjs "$install"
cd "$install"
echo '{ "private": true }' >package.json
rm -rf node_modules/weftcss package-lock.json
npm install --os=win32 --cpu=x64 --ignore-scripts --no-audit --no-fund --loglevel=error "./$tarball" "${tools[@]}"

# Windows' Node.js cannot write to a Unix pipe.
status=0
wine "$home/node/node.exe" run.mjs "$@" </dev/null >log.txt 2>&1 || status=$?
cat log.txt
exit $status
