# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: runs tests in arm64 guests.

# shellcheck source=tools/testing/guest/arm64.sh
. "$TOP/tools/testing/guest/arm64.sh"

# led_and_key_tree OVERLAYS DTB: a header with a TM1638, and its overlay from that directory.
led_and_key_tree() {
	qemu_tree "$HARNESS_SOURCE" "$TOP/tools/testing/suites/overlays/board.dts" "$2"
	fdtput -t s "$2" /__symbols__ gpio /header-tm1638
	fdtoverlay -i "$2" -o "$2" "$1/segpanel-tm1638.dtbo"
}

# run_arm64_guest IMAGE ROOT NAME DTB COMMANDS [KERNEL-ARGUMENTS [QEMU-ARGUMENT...]]
run_arm64_guest() {
	local root=$2 name=$3

	build_programs "$BUILD/programs-arm64" arm64 CC=aarch64-linux-gnu-gcc KSRC="$HARNESS_SOURCE"
	cp "$BUILD"/programs-arm64/bin/{test,bench}-* "$TOP/tools/testing/guest/run-tests" "$root/bin"

	# With no shared disk, the results come back over the console.
	echo "run-tests $name $5; dmesg -n 1; sed 's/^/TAP /' /out/$name.tap" >"$root/jobs/$name"
	BOOT_LIMIT=${BOOT_LIMIT:-600} boot_arm64 "$1" "$root" "$4" "job=$name print-fatal-signals=1 ${6:-}" \
		-serial stdio "${@:7}" </dev/null 2>&1 | tr -d '\r' >"$root/out/$name.log" || :
	sed -n 's/^TAP //p' "$root/out/$name.log" >"$root/out/$name.tap"
	check_log "$root/out/$name"
}
