# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: a board with chips but no panels, and overlays for the guest to apply.

boot() {
	local bus

	for bus in gpio spi; do
		compile_tree "$HARNESS_SOURCE" "$folder/$bus.dtso" "$root/out/hotplug-$bus.dtbo"
	done
	boot_suite
}
