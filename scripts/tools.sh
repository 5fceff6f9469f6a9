# shellcheck shell=bash
# Sourced by the other scripts. Each `need_*` installs what is missing, once, outside the checkout.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
cache="${XDG_CACHE_HOME:-$HOME/.cache}/goldenpath"
tools="$PWD/target/tools"
trunk_version=0.21.14

say() { echo "goldenpath: $*" >&2; }

# Says what sudo is wanted for, and at a terminal asks.
may_use_sudo() {
  local purpose=$1 answer
  say "for $purpose, sudo is needed to run: apt-get update, and apt-get install ${*:2}"
  [ -t 0 ] || return 0
  printf 'goldenpath: go ahead? [y/N] ' >&2
  read -r answer && [[ $answer == [yY]* ]]
}

# Takes a purpose and Debian's packages for it. Fails where there is no apt or the user declines, and the caller then
# says what to install by hand.
apt_install() {
  local sudo=()
  command -v apt-get >/dev/null || return 1
  if [ "$(id -u)" != 0 ]; then
    may_use_sudo "$@" || return 1
    sudo=(sudo)
  fi
  ${sudo[@]+"${sudo[@]}"} apt-get update -qq &&
    ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${@:2}" >&2
}

# Names a check that cannot be made here. CI must make them all.
leave_out() {
  say "$@"
  [ "${CI:-}" != true ] || exit 1
}

has_wasm_target() { [ -d "$(rustc --print target-libdir --target wasm32-unknown-unknown)" ]; }

# Afterwards Cargo compiles for wasm32 when it is run by `with_tools`.
# Where rustup cannot fetch the target, Debian's newer Rust builds the standard library itself.
need_wasm_target() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy lld-22)
  mkdir -p "$tools"
  if [ -z "${GOLDENPATH_DEBIAN_RUST:-}" ] && { has_wasm_target || rustup target add wasm32-unknown-unknown; }; then
    rm -f "$tools/cargo"
    return
  fi
  say "using Debian's Rust for the wasm32 target"
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "the wasm32 target" "${packages[@]}" || {
    say "install Rust's wasm32-unknown-unknown target, then run this again"
    exit 1
  }
  ln -sf "$PWD/scripts/debian-cargo" "$tools/cargo"
  # Trunk runs offline, so the standard library's own crates are fetched here.
  with_tools cargo fetch --locked --target wasm32-unknown-unknown
}

# Trunk takes NO_COLOR only as `true` or `false`, where everyone else takes any text.
has_version() { [ "$(env -u NO_COLOR "$1" --version 2>/dev/null)" = "$2" ]; }

# Links `program` of exactly `version` into `$tools`: the user's own if one fits, or else ours from the cache.
# Ours is built unoptimised, which is much quicker. Further arguments go to Cargo.
need_tool() {
  local program=$1 version=$2 crate=$3 candidate
  local root="$cache/$program-$version"
  mkdir -p "$tools"
  while IFS= read -r candidate; do
    if has_version "$candidate" "$program $version"; then
      ln -sf "$candidate" "$tools/$program"
      return
    fi
  done < <(type -aP "$program" | grep '^/' | grep -vF "$tools/" || true; echo "$root/bin/$program")
  say "building $program $version into $root"
  CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false \
    cargo install "$crate" --version "$version" --bin "$program" --root "$root" --debug --force "${@:4}"
  ln -sf "$root/bin/$program" "$tools/$program"
}

# Trunk runs it after every change, so the crates that do its work are optimised.
need_bindgen() {
  local version crate optimised=()
  version=$(tr -d '\r' <Cargo.lock | sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}')
  for crate in walrus wasmparser wasm-encoder wasm-bindgen-cli-support; do
    optimised+=(--config "profile.dev.package.$crate.opt-level=2")
  done
  need_tool wasm-bindgen "$version" wasm-bindgen-cli "${optimised[@]}"
}

need_trunk() {
  need_wasm_target
  need_tool trunk "$trunk_version" trunk --locked
  need_bindgen
  cargo fetch --locked
}

# Runs a command with what `need_wasm_target` and `need_trunk` have set up.
with_tools() {
  env -u NO_COLOR ${NO_COLOR:+NO_COLOR=true} PATH="$tools:$PATH" TRUNK_OFFLINE=true "$@"
}

need_node_packages() {
  command -v node >/dev/null || {
    say "this needs Node 20 or later; the page itself (scripts/serve) and the Rust tests (cargo test --workspace) do not"
    exit 1
  }
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund
}

need_browser() {
  need_node_packages
  node --input-type=module -e 'import { launchOptions } from "./tests/browser/chromium.js"; process.exit(launchOptions.executablePath ? 0 : 1)' ||
    apt_install "the browser tests" chromium || npx playwright install chromium
}

# Whether `tests/engines` finds the programs for this engine.
has_engine() {
  node --input-type=module -e "import { isInstalled } from './tests/engines/$1.js'; process.exit(isInstalled ? 0 : 1)"
}

# Takes an engine and its Debian packages.
need_engine() {
  has_engine "$1" || { apt_install "the tests in $1" "${@:2}" && has_engine "$1"; } ||
    leave_out "$1 cannot be installed here (on Debian: ${*:2}), so the page is NOT tested in it"
}

need_latex() {
  { kpsewhich tikz.sty && kpsewhich beamer.cls; } >/dev/null 2>&1 ||
    apt_install "the tests of the LaTeX exports" texlive-latex-base texlive-latex-recommended texlive-pictures ||
    leave_out "no pdflatex with TikZ and Beamer here, so those exports are NOT compiled"
}

# Debian has no actionlint, so this fails where there is neither that nor micromamba.
find_actionlint() {
  export PATH="$PATH:$cache/actionlint/bin"
  command -v actionlint >/dev/null ||
    { command -v micromamba >/dev/null && micromamba create --quiet --yes --prefix "$cache/actionlint" --channel conda-forge actionlint; }
}

# Sets `scratch` to a new folder that lasts as long as the script.
need_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}

# Sets `oracle_python` to a Python that can run the checker in `../shared/oracle`.
need_oracle() {
  oracle_python="$cache/oracle/bin/python"
  if ! cmp -s ../shared/oracle/requirements.txt "$cache/oracle/requirements.txt"; then
    python3 -m venv "$cache/oracle"
    "$oracle_python" -m pip install --quiet -r ../shared/oracle/requirements.txt
    cat ../shared/oracle/requirements.txt >"$cache/oracle/requirements.txt"
  fi
  export PYTHONDONTWRITEBYTECODE=1
}
