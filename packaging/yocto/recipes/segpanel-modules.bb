# SPDX-License-Identifier: GPL-2.0
SUMMARY = "Drivers for segment front panels"
require segpanel.inc

inherit module

EXTRA_OEMAKE += "-C ${STAGING_KERNEL_DIR} M=${S}"
MAKE_TARGETS = "modules"
