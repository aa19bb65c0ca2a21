# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: boots the shipped overlays.

boot() {
	apply_shipped_overlays "$HARNESS_SOURCE" "$dtb"
	boot_suite
}
