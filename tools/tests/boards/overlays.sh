# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced by the runner: boots the shipped overlays.

overlays_suite() {
	apply_shipped_overlays "$HARNESS_SOURCE" "$1"
	boot_suite
}
