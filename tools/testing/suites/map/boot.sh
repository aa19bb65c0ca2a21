# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: one guest maps the panels, and a second boots what it printed.

# For "map --install", the first guest looks like a Raspberry Pi.
add_boot_files() {
	mkdir -p "$root/boot/firmware/overlays"
	touch "$root/boot/firmware/config.txt"
	fdtput -t s "$1" / compatible raspberrypi,mock
}

boot() {
	local base=$root/out/unmapped.dtb overlay node

	cp "$dtb" "$base"
	add_boot_files "$base"
	name=mapping dtb=$base commands='coldplug "test-map -f mapping" test-map-cases' boot_suite

	# Without the old nodes, so that each overlay has to stand by itself; the
	# DVD players' have to overcome their old layouts instead.
	rm "$root/out/dvd_5.overlay"
	for overlay in "$root"/out/*.overlay; do
		node=$(fdtget "$base" /__symbols__ "$(basename "$overlay" .overlay)")
		[[ $node = *dvd* ]] || fdtput -r "$dtb" "$node"
		dtc -@ -q -I dts -O dtb -o "$overlay.dtbo" "$overlay"
	done
	overlay=$(sed -n 's/^dtoverlay=//p' "$root/boot/firmware/config.txt")
	fdtoverlay -i "$dtb" -o "$dtb" "$root"/out/*.overlay.dtbo \
		"$root/boot/firmware/overlays/$overlay.dtbo"

	check mapped.overlays_pass_the_schema "$TOP/tools/testing/lint/schemas" "$dtb" >"$root/out/schema.tap"
	boot_suite
}
