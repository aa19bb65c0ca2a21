# SPDX-License-Identifier: GPL-2.0

# The drivers: just above this directory in a kernel tree, further off outside one.
segpanel-dir := $(src)/$(if $(wildcard $(src)/../compat.mk),..,../drivers/auxdisplay/segpanel)

include $(segpanel-dir)/compat.mk
ccflags-y += -I$(segpanel-dir) $(compat-flags)

obj-$(CONFIG_SEGPANEL_KUNIT_TEST) += segpanel-kunit.o
segpanel-kunit-y := helpers.o text_test.o layout_test.o sc16312_test.o vfd_test.o random_test.o
