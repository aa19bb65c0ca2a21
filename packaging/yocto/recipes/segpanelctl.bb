# SPDX-License-Identifier: GPL-2.0
SUMMARY = "Tool for segment front panels"
require segpanel.inc

DEPENDS = "dtc dtc-native"
RRECOMMENDS:${PN} = "segpanel-modules"
FILES:${PN} += "${datadir} ${systemd_system_unitdir}"

do_compile() {
	oe_runmake segpanelctl
}

do_install() {
	oe_runmake install-tools DESTDIR=${D} PREFIX=${prefix} LIBDIR=${nonarch_base_libdir}
}
