# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced by every script: where things live, how it fails, and how missing packages arrive.

set -Eeuo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${SEGPANEL_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/segpanel}
BUILD=$TOP/.build
JOBS=$(nproc)
export TOP CACHE BUILD JOBS

# The caller's make variables are meant for "make modules", not for our kernels.
unset MAKEFLAGS MFLAGS MAKELEVEL ARCH CROSS_COMPILE KDIR
PATH=$PATH:/usr/sbin:/sbin

say() {
	printf 'segpanel: %s\n' "$*" >&2
}

die() {
	say "$@"
	exit 1
}

# Some commands, such as a grep that finds nothing, fail without a word.
name_failed_command() {
	[[ $- != *e* || $BASH_COMMAND = '( '* ]] ||
		say "${BASH_SOURCE[1]#"$TOP"/}:${BASH_LINENO[0]}: status $1 from: $BASH_COMMAND"
}
trap 'name_failed_command $?' ERR

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "this needs root, and there is no sudo: $*"
	fi
}

# need PACKAGE...: install the Debian packages that are missing.
need() {
	local package missing=()

	command -v dpkg-query >/dev/null || die "this script installs Debian packages: $*"
	for package; do
		[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null || :)" = installed ] ||
			missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "installing ${missing[*]}"
	as_root apt-get -qq update >&2 || say "some package lists could not be updated"
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
		install --no-install-recommends "${missing[@]}" >/dev/null </dev/null ||
		die "cannot install ${missing[*]}: see apt's message above"
}

# quietly COMMAND...: show the output only if the command fails.
quietly() {
	local output

	output=$("$@" 2>&1) && return
	printf '%s\n' "$output" >&2
	say "failed: $*"
	return 1
}

# kernel_sources DIRECTORY...: all that kbuild reads there, without what it has written.
kernel_sources() {
	find "$@" ! -name '*.mod.c' \( -name '*.[ch]' -o -name '*.mk' -o -name Makefile \
		-o -name Kbuild -o -name Kconfig -o -name .kunitconfig \)
}

# copy_checkout DIRECTORY: enough of it to build and install from.
copy_checkout() {
	mkdir -p "$1"
	cp -r "$TOP"/{Documentation,drivers,dt-bindings,packaging,tools,Kbuild,Makefile,README.md} "$1"
}

# lock PATH: keep other runs away from PATH until this shell ends.
lock() {
	local fd

	mkdir -p "$(dirname "$1")"
	exec {fd}>"$1.lock"
	flock "$fd"
}
