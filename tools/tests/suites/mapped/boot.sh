# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: one guest maps the panels, and a second boots what it printed.

boot() {
	local base=$root/out/unmapped.dtb overlay node

	cp "$dtb" "$base"
	name=mapping dtb=$base commands='coldplug "test-map -f mapping"' boot_suite

	# Without the old nodes, so that each overlay has to stand by itself.
	for overlay in "$root"/out/*.overlay; do
		node=$(fdtget "$base" /__symbols__ "$(basename "$overlay" .overlay)")
		fdtput -r "$dtb" "$node"
		dtc -@ -q -I dts -O dtb -o "$overlay.dtbo" "$overlay"
	done
	fdtoverlay -i "$dtb" -o "$dtb" "$root"/out/*.overlay.dtbo

	check mapped.overlays_pass_the_schema "$TOP/tools/lint/schemas" "$dtb" >"$root/out/schema.tap"
	boot_suite
}
