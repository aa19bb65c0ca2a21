# SPDX-License-Identifier: GPL-2.0
# Tells compat.h what the kernel's headers have. Vendor kernels backport too
# freely for version numbers to say.

ifeq ($(wildcard $(srctree)/include/linux/cleanup.h),)
$(error segpanel needs guard(), which came with Linux 6.5 and 6.1.79)
endif

have = $(shell grep -qsE '$(3)' $(srctree)/include/linux/$(2) && echo -DHAVE_$(1))

compat-flags := \
	$(call have,STRING_NAMESPACES,module.h,import_ns. ns) \
	$(call have,PLATFORM_MOD_NAME,platform_device.h,driver_register.drv. THIS_MODULE. KBUILD) \
	$(call have,PWM_APPLY_MIGHT_SLEEP,pwm.h,pwm_apply_might_sleep) \
	$(call have,BACKLIGHT_CONTROLS_DEVICE,backlight.h,controls_device) \
	$(call have,GPIOD_SET_ERRORS,gpio/consumer.h,int gpiod_set_value_cansleep) \
	$(call have,GPIO_CHIP_SET_ERRORS,gpio/driver.h,int\s+..set..struct)
