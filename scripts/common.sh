# Sourced by the other scripts: installs what they need, and finds a way to build for the Cortex-M0.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

readonly TARGET=thumbv6m-none-eabi

fail() {
    echo "error: $*" >&2
    exit 1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
    command -v apt-get >/dev/null || fail "please install these, or your system's equivalents: $*"
    echo "Installing with apt-get: $*" >&2
    as_root apt-get update -qq >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# need COMMAND:PACKAGE...: installs the Debian package of each command that is missing.
need() {
    local pair missing=()
    for pair in "$@"; do
        command -v "${pair%:*}" >/dev/null || missing+=("${pair#*:}")
    done
    [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}

need_sdl() {
    if command -v sdl2-config >/dev/null || pkg-config --exists sdl2 2>/dev/null; then
        :
    elif command -v brew >/dev/null; then
        echo "SDL2 is missing. Installing it with Homebrew." >&2
        brew install sdl2
    elif command -v dnf >/dev/null; then
        echo "SDL2 is missing. Installing it with dnf." >&2
        as_root dnf install -y SDL2-devel
    elif command -v pacman >/dev/null; then
        echo "SDL2 is missing. Installing it with pacman." >&2
        as_root pacman -S --needed --noconfirm sdl2
    else
        echo "SDL2 is missing." >&2
        apt_install libsdl2-dev
    fi
    if command -v brew >/dev/null; then
        export LIBRARY_PATH="${LIBRARY_PATH:+$LIBRARY_PATH:}$(brew --prefix)/lib"
    fi
}

# Defines `target_cargo SUBCOMMAND ARGUMENT...`, which builds for the Cortex-M0. It uses rustup's
# target if that can be had, and otherwise, or with BUILD_STD=1, Debian's compiler and its sources.
need_target() {
    if [ -z "${BUILD_STD:-}" ] && { [ -d "$(rustc --print sysroot)/lib/rustlib/$TARGET" ] || timeout 180 rustup target add "$TARGET" >&2; }; then
        target_cargo() { cargo "$1" --target "$TARGET" "${@:2}"; }
        return
    fi
    export BUILD_STD=1
    need_core_source
    LINKER=$(find "$(rustc --print sysroot)" -name rust-lld -print -quit)
    target_cargo() { CARGO_TARGET_THUMBV6M_NONE_EABI_LINKER="$LINKER" core_cargo "$1" --target "$TARGET" "${@:2}"; }
}

# Defines `core_cargo SUBCOMMAND ARGUMENT...`, which builds `core` too, and so serves any target. It
# chooses between rustup and Debian as `need_target` does.
need_core_source() {
    if [ -z "${BUILD_STD:-}" ] && { [ -d "$(rustc --print sysroot)/lib/rustlib/src" ] || timeout 180 rustup component add rust-src >&2; }; then
        core_cargo() { RUSTC_BOOTSTRAP=1 cargo "$1" -Zbuild-std=core "${@:2}"; }
        return
    fi
    dpkg -s rustc-web cargo-web rust-web-src rust-web-clippy >/dev/null 2>&1 || apt_install rustc-web cargo-web rust-web-src rust-web-clippy
    core_cargo() {
        # Cargo would otherwise look in rustup's folder for `cargo-clippy`.
        local cargo=/usr/bin/cargo
        [ "$1" != clippy ] || cargo=/usr/bin/cargo-clippy
        PATH="/usr/bin:$PATH" CARGO=/usr/bin/cargo RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 "$cargo" "$1" -Zbuild-std=core "${@:2}"
    }
}

# The AVR's linker, and its simulator as a library.
need_avr() {
    need avr-gcc:gcc-avr cc:gcc
    local package
    for package in avr-libc libsimavr-dev libsimavrparts1 libelf-dev; do
        dpkg -s "$package" >/dev/null 2>&1 || apt_install "$package"
    done
}

# Sets SCRATCH to a folder that goes, with any background job, when the script ends.
need_scratch() {
    SCRATCH=$(mktemp -d)
    trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$SCRATCH"' EXIT
}

# copy_starter FOLDER SOURCE: copies the starter as a user would. SOURCE is what its manifest then says
# of each of our crates, with \1 for the crate's name.
copy_starter() {
    rm -rf "$1"
    mkdir -p "$1"
    tar -c -C examples/starter --exclude target . | tar -x -m -C "$1"
    sed -i.old "s#path = \"\.\./\.\./crates/\([a-z-]*\)\"#$2#" "$1/Cargo.toml"
}
