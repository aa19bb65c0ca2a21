# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: building for other architectures, and booting arm64 under QEMU.

# shellcheck source=tools/kernel/debian.sh
. "$TOP/tools/kernel/debian.sh"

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
	local source tree fragments=("$TOP"/tools/kernel/{base,board}.config)

	use_compiler "$2"
	need flex bison bc libssl-dev
	source=$("$TOP/tools/kernel/source" "$1")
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
	"$TOP/tools/kernel/modules" "$tree" "source-$1-$2" "${cross[@]}" KBUILD_MODPOST_WARN=1
}

# make_arm64_root ROOT RELEASE MODULE...
make_arm64_root() {
	local root=$1 busybox=$CACHE/busybox-arm64

	need busybox-static cpio device-tree-compiler kmod libc6-dev-arm64-cross perl qemu-system-arm
	[ -e "$busybox/bin/busybox" ] || unpack bookworm arm64 "$busybox" busybox-static
	make_root "$root" "$busybox/bin/busybox" "${@:2}"

	build_programs "$BUILD/programs-arm64" arm64 CC=aarch64-linux-gnu-gcc KSRC="$HARNESS_SOURCE"
	cp "$BUILD"/programs-arm64/bin/* "$TOP/tools/guest/run-tests" "$root/bin"
}

qemu() {
	timeout -k 5 "${BOOT_LIMIT:-600}" qemu-system-aarch64 -cpu cortex-a53 -smp 2 -m 1G \
		-nodefaults -display none -no-reboot "$@"
}

# qemu_tree BOARD DTB: a simulated board inside QEMU's own tree, whose root node wins.
qemu_tree() {
	quietly qemu -M "virt,dumpdtb=$2.virt"
	{
		echo "#include \"$1\""
		dtc -q -I dtb -O dts "$2.virt" | sed '/^\/dts-v1\//d; /-seed = /d'
	} >"$2.dts"
	compile_tree "$HARNESS_SOURCE" "$2.dts" "$2"
}

# run_arm64_guest IMAGE ROOT NAME DTB COMMANDS [KERNEL-ARGUMENTS]: as run_guest does.
run_arm64_guest() {
	local root=$2 name=$3

	# With no shared disk, the results come back over the console.
	echo "run-tests $name $5; dmesg -n 1; sed 's/^/TAP /' /out/$name.tap" >"$root/jobs/$name"
	(cd "$root" && find . -path './out/*' -o -print | cpio --quiet -o -H newc -R 0:0) \
		>"$root.cpio"
	qemu -M virt -serial stdio -kernel "$1" -initrd "$root.cpio" -dtb "$4" \
		-append "console=ttyAMA0 oops=panic panic=-1 job=$name ${6:-}" </dev/null 2>&1 |
		tr -d '\r' >"$root/out/$name.log" || :
	sed -n 's/^TAP //p' "$root/out/$name.log" >"$root/out/$name.tap"
	judge_log "$root/out/$name"
}
