# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced by the runner: without fw_devlink, the drivers themselves have to defer.

boot() {
	# A probe that goes round for ever would keep the guest from powering off.
	BOOT_LIMIT=120 boot_suite fw_devlink=off
}
