# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: the box, and then the same with no labels in its tree.

boot() {
	local here=$TOP/tools/testing/suites/live-install bare=$root/out/bare.dtb file

	mkdir -p "$root"/{boot,etc,run,usr,live}
	cp "$here/test-live" "$root/bin"
	cp "$here"/{box,pins,kernel,bare}.sh "$root/live"
	for file in "$here"/refused-*.dts; do
		compile_tree "$HARNESS_SOURCE" "$file" "$root/live/$(basename "$file" .dts).dtbo"
	done
	commands='coldplug "test-live pins" "test-live kernel"' boot_suite

	cp "$dtb" "$bare"
	fdtput -r "$bare" /__symbols__
	name=bare dtb=$bare commands='coldplug "test-live bare"' boot_suite
}
