# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: the guest gets a locale, for the clock to obey.

boot() {
	need locales
	mkdir -p "$root/usr/lib/locale"
	localedef -i de_DE -f UTF-8 "$root/usr/lib/locale/de_DE.UTF-8"
	boot_suite
}
