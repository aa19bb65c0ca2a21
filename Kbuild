# SPDX-License-Identifier: GPL-2.0
# Outside a kernel tree no Kconfig runs: build every chip, and each optional
# part that the kernel can carry.

# Some 5.x stable kernels have guard() too, but lack much else.
too-old := $(filter 2.% 3.% 4.% 5.% 6.0,$(VERSION).$(PATCHLEVEL))
ifneq ($(too-old)$(if $(wildcard $(srctree)/include/linux/cleanup.h),,no-guard),)
$(error segpanel needs Linux 6.5 or later, or 6.1 from 6.1.79 on; this is $(KERNELRELEASE))
endif

# Another compiler will do, unless the kernel's layout or calls depend on its own.
kernel-cc := $(or $(filter-out 0,$(CONFIG_GCC_VERSION)),$(CONFIG_CLANG_VERSION))
tied-to-cc := $(CONFIG_RANDSTRUCT)$(CONFIG_CFI)$(CONFIG_CFI_CLANG)$(CONFIG_LTO_CLANG)$(strip \
	$(foreach name,$(filter CONFIG_GCC_PLUGIN_%,$(.VARIABLES)),$($(name))))
ifneq ($(tied-to-cc),)
ifneq ($(shell $(CC) -dumpversion | cut -d. -f1),$(shell expr $(kernel-cc) / 10000))
$(error segpanel needs this kernel's own compiler, $(CONFIG_CC_VERSION_TEXT))
endif
endif

export CONFIG_SEGPANEL := m
export CONFIG_SEGPANEL_DS8187 := m
export CONFIG_SEGPANEL_MAX7219 := m
export CONFIG_SEGPANEL_MSC120X := m
export CONFIG_SEGPANEL_SC16312 := m
export CONFIG_SEGPANEL_TM1637 := m
export CONFIG_SEGPANEL_TM1650 := m
export CONFIG_SEGPANEL_BACKLIGHT := $(if $(CONFIG_BACKLIGHT_CLASS_DEVICE),y)
export CONFIG_SEGPANEL_I2C := $(if $(CONFIG_I2C),y)
export CONFIG_SEGPANEL_KEYS := $(if $(CONFIG_INPUT_MATRIXKMAP),y)
export CONFIG_SEGPANEL_LEDS := $(if $(CONFIG_LEDS_CLASS),y)
export CONFIG_SEGPANEL_SPI := $(if $(CONFIG_SPI_MASTER),y)

subdir-ccflags-$(CONFIG_SEGPANEL_BACKLIGHT) += -DCONFIG_SEGPANEL_BACKLIGHT=1
subdir-ccflags-$(CONFIG_SEGPANEL_I2C) += -DCONFIG_SEGPANEL_I2C=1
subdir-ccflags-$(CONFIG_SEGPANEL_KEYS) += -DCONFIG_SEGPANEL_KEYS=1
subdir-ccflags-$(CONFIG_SEGPANEL_LEDS) += -DCONFIG_SEGPANEL_LEDS=1
subdir-ccflags-$(CONFIG_SEGPANEL_SPI) += -DCONFIG_SEGPANEL_SPI=1

# For "make coverage".
export GCOV_PROFILE := $(SEGPANEL_COVERAGE)

# The header of the kernel's line display core is private to its tree.
export SEGPANEL_LINEDISP := own

obj-m += drivers/

# Asked for with SEGPANEL_SIM=m and SEGPANEL_KUNIT=m.
export CONFIG_SEGPANEL_KUNIT_TEST := $(SEGPANEL_KUNIT)
obj-$(SEGPANEL_KUNIT) += kunit/
obj-$(SEGPANEL_SIM) += tools/testing/sim/
