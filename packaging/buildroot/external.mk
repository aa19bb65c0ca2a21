# SPDX-License-Identifier: GPL-2.0
include $(BR2_EXTERNAL_SEGPANEL_PATH)/segpanel/segpanel.mk
