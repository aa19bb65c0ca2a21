# SPDX-License-Identifier: GPL-2.0
LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://LICENSES/GPL-2.0;md5=b234ee4d69f5fce4486a80fdaf4a4263"

# The last commit of the checkout that this layer is in.
SRC_URI = "git://${SEGPANEL_CHECKOUT};protocol=file;usehead=1;nobranch=1"
SRCREV = "${AUTOREV}"
PV = "1+git"
S = "${WORKDIR}/git"
