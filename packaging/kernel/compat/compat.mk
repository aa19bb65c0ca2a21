# SPDX-License-Identifier: GPL-2.0
# The drivers are written for the newest kernel. This finds what an older one
# lacks, and forces compat.h on them. Vendor kernels backport too freely for
# version numbers to say.

compat-dir := $(dir $(lastword $(MAKEFILE_LIST)))

lacks = $(shell grep -qsE '$(3)' $(srctree)/include/linux/$(2) || echo -DLACKS_$(1))

compat-flags := $(strip \
	$(call lacks,STRING_NAMESPACES,module.h,import_ns. ns) \
	$(call lacks,LICENSE_EXPORTS,export.h,sym. .GPL.) \
	$(call lacks,KZALLOC_OBJ,slab.h,define kzalloc_obj) \
	$(call lacks,PWM_APPLY_MIGHT_SLEEP,pwm.h,pwm_apply_might_sleep) \
	$(call lacks,SHORT_I2C_PROBE,i2c.h,probe..struct i2c_client .client.;) \
	$(call lacks,BACKLIGHT_CONTROLS_DEVICE,backlight.h,controls_device) \
	$(call lacks,GPIOD_SET_ERRORS,gpio/consumer.h,int gpiod_set_value_cansleep) \
	$(call lacks,GPIO_CHIP_SET_ERRORS,gpio/driver.h,int\s+..set..struct))

ifeq ($(origin CONFIG_CC_HAS_MIN_FUNCTION_ALIGNMENT),command line)
subdir-ccflags-y += -DLACKS_ALIGNED_COLD_FUNCTIONS
endif

# The directory comes last in the search, so its headers serve only where the kernel has none.
subdir-ccflags-y += $(compat-flags) -include $(compat-dir)compat.h -I$(compat-dir)
