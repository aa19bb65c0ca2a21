# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src)/..

obj-$(CONFIG_SEGPANEL_KUNIT_TEST) += segpanel-kunit.o
segpanel-kunit-y := helpers.o text_test.o fit_test.o truth_test.o layout_test.o
segpanel-kunit-y += sc16312_test.o vfd_test.o random_test.o
