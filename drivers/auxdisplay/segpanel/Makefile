# SPDX-License-Identifier: GPL-2.0

include $(src)/compat.mk
ccflags-y += -I$(src) $(compat-flags)

obj-$(CONFIG_SEGPANEL)			+= segpanel.o
segpanel-y				:= core.o content.o dimming.o driver.o io.o name.o power.o
segpanel-y				+= fault.o supplies.o tm16xx.o
segpanel-y				+= frame.o glyph.o layout.o line.o mode.o property.o render.o
segpanel-y				+= bus.o bus-gpio.o wire.o
segpanel-$(CONFIG_SEGPANEL_SPI)		+= bus-spi.o
segpanel-y				+= node.o sysfs.o
segpanel-$(CONFIG_GPIOLIB)		+= ports.o
segpanel-$(CONFIG_SEGPANEL_BACKLIGHT)	+= backlight.o
segpanel-$(CONFIG_SEGPANEL_KEYS)	+= keys.o keys-irq.o keys-scan.o
segpanel-$(CONFIG_SEGPANEL_LEDS)	+= leds.o

# The header of the kernel's line display core is private to its tree.
segpanel-y += $(if $(wildcard $(src)/../line-display.h),linedisp-kernel.o,linedisp-own.o)

obj-$(CONFIG_SEGPANEL_DS8187)		+= ds8187.o
ds8187-y				:= ds8187-chip.o ds8187-encode.o

obj-$(CONFIG_SEGPANEL_MSC120X)		+= msc120x.o
msc120x-y				:= msc120x-chip.o msc120x-encode.o

obj-$(CONFIG_SEGPANEL_SC16312)		+= sc16312.o
sc16312-y				:= sc16312-chip.o sc16312-encode.o sc16312-family.o
