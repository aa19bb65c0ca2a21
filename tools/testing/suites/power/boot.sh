# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced by the runner. Any allocation may be made to fail but that of an entry in /proc:
# the IRQ core ignores that failure, and warns when it comes to remove the entry.

boot() {
	boot_suite 'slub_debug=A;-,proc_dir_entry'
}
