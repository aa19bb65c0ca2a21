# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: a board with chips but no panels, and overlays for the guest to apply.

boot() {
	local bus case blob

	for bus in gpio spi; do
		compile_tree "$HARNESS_SOURCE" "$folder/$bus.dtso" "$root/out/hotplug-$bus.dtbo"
	done
	while read -r case; do
		blob=$root/out/churn-$case.dtbo
		compile_tree "$HARNESS_SOURCE" "$folder/churn.dtso" "$blob" "-D$case"
		# The kernel would never free the labels.
		[[ $(fdtget -l "$blob" /) != *__symbols__* ]] || fdtput -r "$blob" /__symbols__
	done < <(sed -n 's/^#ifdef //p' "$folder/churn.dtso")
	boot_suite ${SEED:+"SEED=$SEED"} ${STEPS:+"STEPS=$STEPS"}
}
