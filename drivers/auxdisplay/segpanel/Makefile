# SPDX-License-Identifier: GPL-2.0
# The layers, from the top. Each includes only those below it.

subdir-ccflags-y			+= -I$(src)

obj-$(CONFIG_SEGPANEL)			+= segpanel.o
segpanel-y				:= driver.o

segpanel-y				+= $(addprefix interfaces/,interfaces.o attributes.o devnode.o)
segpanel-y				+= interfaces/linedisp-$(or $(SEGPANEL_LINEDISP),kernel).o
segpanel-$(CONFIG_GPIOLIB)		+= interfaces/ports.o
segpanel-$(CONFIG_SEGPANEL_BACKLIGHT)	+= interfaces/backlight.o
segpanel-$(CONFIG_SEGPANEL_KEYS)	+= $(addprefix interfaces/,keys.o keys-irq.o keys-scan.o)
segpanel-$(CONFIG_SEGPANEL_LEDS)	+= interfaces/leds.o

segpanel-y				+= $(addprefix core/,create.o name.o read-layout.o scan-mode.o)
segpanel-y				+= $(addprefix core/,content.o dimming.o exclusive.o flush.o inputs.o)
segpanel-y				+= $(addprefix core/,fault.o power.o supplies.o update.o)

segpanel-y				+= $(addprefix text/,stream.o glyph.o fit.o font.o render.o terminal.o)
segpanel-y				+= $(addprefix text/,hex-frame.o layout.o)

obj-$(CONFIG_SEGPANEL_DS8187)		+= ds8187.o
ds8187-y				:= $(addprefix chips/ds8187-,chip.o encode.o)
obj-$(CONFIG_SEGPANEL_MAX7219)		+= max7219.o
max7219-y				:= chips/max7219-chip.o
obj-$(CONFIG_SEGPANEL_MSC120X)		+= msc120x.o
msc120x-y				:= $(addprefix chips/msc120x-,chip.o encode.o)
obj-$(CONFIG_SEGPANEL_SC16312)		+= sc16312.o
sc16312-y				:= $(addprefix chips/sc16312-,chip.o encode.o family.o)
obj-$(CONFIG_SEGPANEL_TM1637)		+= tm1637.o
tm1637-y				:= chips/tm1637-chip.o
obj-$(CONFIG_SEGPANEL_TM1650)		+= tm1650.o
tm1650-y				:= chips/tm1650-chip.o

segpanel-y				+= $(addprefix buses/,bus.o gpio.o select.o)
segpanel-y				+= $(addprefix buses/,shared-line.o two-wire-gpio.o)
segpanel-$(CONFIG_SEGPANEL_I2C)		+= buses/i2c.o
segpanel-$(CONFIG_SEGPANEL_SPI)		+= buses/spi.o

segpanel-y				+= $(addprefix firmware/,property.o tm16xx.o)
