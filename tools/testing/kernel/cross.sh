# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: building for other architectures.

# use_compiler ARCH: install it, and set the array "cross" to kbuild's variables for it.
use_compiler() {
	local triplet

	case $1 in
	amd64) cross=(ARCH=x86) triplet=x86_64-linux-gnu ;;
	arm64) cross=(ARCH=arm64) triplet=aarch64-linux-gnu ;;
	armhf) cross=(ARCH=arm) triplet=arm-linux-gnueabihf ;;
	esac
	need build-essential libelf-dev
	[ "$1" = "$(dpkg --print-architecture)" ] || need "gcc-${triplet//_/-}"

	# Debian's headers ask for one gcc by name, and for BTF from a vmlinux that they lack.
	cross+=("CROSS_COMPILE=$triplet-" "CC=$triplet-gcc" CONFIG_DEBUG_INFO_BTF_MODULES=)
}

# against_source SERIES ARCH [OPTIONS]: print the path of a build against a lean
# tree, without the options that match. It has no symbols, so this only compiles.
against_source() {
	local source tree fragments=("$TOP"/tools/testing/kernel/{base,board}.config)

	use_compiler "$2"
	need flex bison bc libssl-dev
	source=$("$TOP/tools/testing/kernel/source" "$1")
	tree=$CACHE/prepared/$(basename "$source")-$2
	mkdir -p "$tree"
	{
		grep -h ^CONFIG_ "${fragments[@]}" | grep -vE "^CONFIG_(${3:-NOTHING})="
		echo CONFIG_MMU=y
		[ -z "${3:-}" ] || echo CONFIG_EXPERT=y
		[ "$2" != amd64 ] || echo CONFIG_64BIT=y
	} >"$tree/wanted.config"
	quietly make -C "$source" O="$tree" "${cross[@]}" KCONFIG_ALLCONFIG="$tree/wanted.config" \
		allnoconfig
	[ -z "${3:-}" ] || ! grep -E "^CONFIG_($3)=" "$tree/.config" >&2 || die "$3 is still on"
	quietly make -C "$source" O="$tree" "${cross[@]}" -j"$JOBS" modules_prepare
	"$TOP/tools/testing/kernel/modules" "$tree" "source-$1-$2" "${cross[@]}" KBUILD_MODPOST_WARN=1
}
