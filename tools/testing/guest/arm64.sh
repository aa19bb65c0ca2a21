# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: arm64 guests under QEMU, and Debian's own kernel for them.

# shellcheck source=tools/testing/kernel/stock.sh
. "$TOP/tools/testing/kernel/stock.sh"
# shellcheck source=tools/testing/kernel/cross.sh
. "$TOP/tools/testing/kernel/cross.sh"

need_arm64_guest() {
	local cross_packages=(gcc-aarch64-linux-gnu libc6-dev-arm64-cross)

	[ "$(dpkg --print-architecture)" != arm64 ] || cross_packages=()
	need build-essential libelf-dev busybox-static cpio device-tree-compiler kmod perl \
		qemu-system-arm xz-utils "${cross_packages[@]}"
}

# make_arm64_root ROOT RELEASE MODULE...
make_arm64_root() {
	local busybox=$CACHE/busybox-arm64

	need_arm64_guest
	[ -e "$busybox/bin/busybox" ] || unpack bookworm arm64 "$busybox" busybox-static
	make_root "$1" "$busybox/bin/busybox" "${@:2}"
}

# use_stock_kernel [RELEASE]: sets "release", "headers", "stock" and "image" to Debian's own
# for arm64: the archive's newest, or that one from the cache.
# shellcheck disable=SC2034,SC2120
use_stock_kernel() {
	use_compiler arm64
	release=${1:-$(stock_release 6.12 arm64 headers image)}
	headers=$(headers_of "$release")
	stock=$STOCK/$release/image
	image=$stock/boot/vmlinuz-$release
}

# make_stock_root ROOT MODULE-TREE
make_stock_root() {
	local modules=$1.modules

	rm -rf "$modules"
	mkdir -p "$modules"
	find "$2" -name '*.ko' -exec cp -t "$modules" {} +
	aarch64-linux-gnu-strip -g "$modules"/*.ko

	# What ours depend on, and what udev would load for an input device, a trigger or a supply.
	find "$stock" \( -name 'matrix-keymap.ko*' -o -name 'backlight.ko*' -o -name 'evdev.ko*' \
		-o -name 'i2c-algo-bit.ko*' -o -name 'ledtrig-timer.ko*' -o -name 'fixed.ko*' \) \
		-exec cp -t "$modules" {} +
	find "$modules" -name '*.xz' -exec unxz {} +
	make_arm64_root "$1" "$release" "$modules"/*.ko
}

qemu() {
	${BOOT_LIMIT:+timeout -k 5 "$BOOT_LIMIT"} qemu-system-aarch64 -cpu cortex-a53 -smp 2 \
		-m "${GUEST_MEMORY:-1G}" -nodefaults -display none -no-reboot "$@"
}

# qemu_tree SOURCE BOARD DTB: a simulated board inside QEMU's own tree, whose root node wins.
qemu_tree() {
	quietly qemu -M "virt,dumpdtb=$3.virt"
	{
		echo "#include \"$2\""
		dtc -q -I dtb -O dts "$3.virt" | sed '/^\/dts-v1\//d; /-seed = /d'
	} >"$3.dts"
	compile_tree "$1" "$3.dts" "$3"
}

# boot_arm64 IMAGE ROOT DTB KERNEL-ARGUMENTS QEMU-ARGUMENT...
boot_arm64() {
	(cd "$2" && find . -path './out/*' -o -print | cpio --quiet -o -H newc -R 0:0) >"$2.cpio"
	qemu -M virt -kernel "$1" -initrd "$2.cpio" -dtb "$3" \
		-append "console=ttyAMA0 oops=panic panic=-1 $4" "${@:5}"
}
