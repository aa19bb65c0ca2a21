# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: one guest maps the panels, and a second boots what it printed.

mapped_suite() {
	local base=$root/out/unmapped.dtb overlay node

	compile_tree "$HARNESS_SOURCE" "$TOP/tools/tests/boards/unmapped.dts" "$base"
	name=mapping dtb=$base commands='coldplug "test-map -f mapping"' boot_suite

	# Without the old nodes, so that each overlay has to stand by itself.
	cp "$base" "$1"
	for overlay in "$root"/out/*.overlay; do
		node=$(fdtget "$base" /__symbols__ "$(basename "$overlay" .overlay)")
		fdtput -r "$1" "$node"
		dtc -@ -q -I dts -O dtb -o "$overlay.dtbo" "$overlay"
	done
	fdtoverlay -i "$1" -o "$1" "$root"/out/*.overlay.dtbo

	check mapped.overlays_pass_the_schema "$TOP/tools/lint/schemas" "$1" >"$root/out/schema.tap"
	boot_suite
}
