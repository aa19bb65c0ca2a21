# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced by the runner: without fw_devlink, the drivers themselves have to defer.

boot() {
	boot_suite fw_devlink=off
}
