# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: boots arm64 guests under QEMU.

# shellcheck source=tools/kernel/debian.sh
. "$TOP/tools/kernel/debian.sh"
# shellcheck source=tools/tests/rig/cross.sh
. "$TOP/tools/tests/rig/cross.sh"

# make_arm64_root ROOT RELEASE MODULE...
make_arm64_root() {
	local root=$1 busybox=$CACHE/busybox-arm64

	need busybox-static cpio device-tree-compiler kmod libc6-dev-arm64-cross perl qemu-system-arm
	[ -e "$busybox/bin/busybox" ] || unpack bookworm arm64 "$busybox" busybox-static
	make_root "$root" "$busybox/bin/busybox" "${@:2}"

	build_programs "$BUILD/programs-arm64" arm64 CC=aarch64-linux-gnu-gcc KSRC="$HARNESS_SOURCE"
	cp "$BUILD"/programs-arm64/bin/* "$TOP/tools/guest/run-tests" "$root/bin"
}

# use_stock_kernel: set "headers", "release", "stock" and "image" to Debian's own for arm64.
use_stock_kernel() {
	use_compiler arm64
	headers=$("$TOP/tools/kernel/headers" 6.12 arm64)
	release=${headers##*/linux-headers-}
	stock=$CACHE/image/$release
	# shellcheck disable=SC2034
	image=$stock/boot/vmlinuz-$release
	if [ ! -e "$stock/done" ]; then
		unpack bookworm arm64 "$stock" "linux-image-$release-unsigned"
		touch "$stock/done"
	fi
}

# make_stock_root ROOT MODULE-TREE
make_stock_root() {
	local modules=$1.modules

	rm -rf "$modules"
	mkdir -p "$modules"
	find "$2" -name '*.ko' -exec cp -t "$modules" {} +
	aarch64-linux-gnu-strip -g "$modules"/*.ko

	# What ours depend on, and what udev would load for an input device.
	find "$stock" \( -name 'matrix-keymap.ko*' -o -name 'backlight.ko*' -o -name 'evdev.ko*' \) \
		-exec cp -t "$modules" {} +
	find "$modules" -name '*.xz' -exec unxz {} +
	make_arm64_root "$1" "$release" "$modules"/*.ko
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

# led_and_key_tree OVERLAYS DTB: a header with a TM1638, and its overlay from that directory.
led_and_key_tree() {
	qemu_tree "$TOP/tools/tests/suites/overlays/board.dts" "$2"
	fdtput -t s "$2" /__symbols__ gpio /header-tm1638
	fdtoverlay -i "$2" -o "$2" "$1/segpanel-tm1638.dtbo"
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
