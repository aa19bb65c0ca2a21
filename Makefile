# SPDX-License-Identifier: GPL-2.0
# The way in. Kbuild builds the modules; the scripts do the rest.

KDIR ?= /lib/modules/$(shell uname -r)/build
OUT := .build/host

.DEFAULT_GOAL := modules
.PHONY: help modules install uninstall deb graft clean demo picture
.PHONY: test test-kernels test-builds test-board test-demo test-graft test-install test-system
.PHONY: circuits test-box test-musl test-packaging test-socs test-circuits fuzz stress coverage bench lint

include tools/segpanelctl/Makefile packaging/files.mk

help:
	@sed -n 's/^## //p' $(firstword $(MAKEFILE_LIST))

## modules       build the drivers against KDIR (the running kernel); takes ARCH, CROSS_COMPILE
modules:
	@test -d "$(KDIR)/include" || { echo "No kernel build directory at $(KDIR):" \
		"install linux-headers-$$(uname -r), or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules
	@$(if $(CROSS_COMPILE),mkdir -p $(OUT) && touch,rm -f) $(OUT)/cross-built

## segpanelctl   build the tool; takes CROSS_COMPILE, CC, CFLAGS, CPPFLAGS, LDFLAGS
segpanelctl: $(OUT)/bin/segpanelctl
	cp -f $< $@

## overlays      compile the overlays into .build/host/overlays
## install       install the drivers through DKMS, the tool, the udev rule and the overlays
##               with DESTDIR, only copy those files there
install: $(if $(DESTDIR),install-source install-tools)
	@$(if $(DESTDIR),,packaging/dkms/install add $(version))

## uninstall     remove all that again
uninstall: $(if $(DESTDIR),uninstall-files)
	@$(if $(DESTDIR),,packaging/dkms/install remove $(version))

## deb           build Debian packages into dist/
deb:
	@packaging/debian/build-packages

## graft         add it all to the kernel tree at KSRC
graft:
	@packaging/kernel/graft "$(KSRC)"

## demo          boot simulated panels and a shell; TEXT=12:34 only shows that on five
# The text goes by the environment and unexpanded, so that it stays text.
ifneq ($(origin TEXT),undefined)
demo: export SEGPANEL_TEXT := $(value TEXT)
unexport TEXT
endif
demo:
	@tools/demo/run

## picture       draw the README's picture of the demo
picture:
	@tools/demo/picture

## circuits      draw the wiring page's pictures from their schematics
circuits:
	@tools/testing/circuits/draw

## test          run the tests in User Mode Linux; SUITES=... picks some
test:
	@tools/testing/run $(SUITES)

## test-circuits simulate the circuits of the wiring page; takes CIRCUITS, FAULTS, SEED
test-circuits:
	@tools/testing/circuits/run $(CIRCUITS)

## test-kernels  run them on 6.1, 6.12 and the newest kernel, and shared GPIOs on its arm64
test-kernels:
	@for series in 6.1 6.12 newest; do \
		echo "Linux $$series"; SERIES=$$series tools/testing/run || exit; done
	@tools/testing/systems/shared-lines

## test-builds   build against Debian's headers; ALL=1 adds the newest source and lean kernels
test-builds:
	@tools/testing/systems/builds $(if $(ALL),all)

## test-packaging build the tool as packagers do
test-packaging:
	@tools/testing/systems/packaging

## test-musl     run the tool's suites on a static build with musl
test-musl:
	@MUSL=1 tools/testing/run map live-install install show segpanelctl

## test-board    run the packaged source on Debian's own arm64 kernel
test-board:
	@tools/testing/systems/stock-kernel/run

## test-socs     install on a Pi 2, an Orange Pi and an i.MX6UL in QEMU; BOARDS=... picks some
test-socs:
	@tools/testing/systems/socs/run $(BOARDS)

## test-demo     run the demo in a terminal emulator
test-demo:
	@tools/testing/systems/demo

## test-graft    build and test inside the kernel tree, on 6.12 and the newest
test-graft:
	@tools/testing/systems/in-tree 6.12 newest

## test-install  install, upgrade the kernel and remove, in a Debian chroot
test-install:
	@tools/testing/systems/installation/run

## test-system   boot a cross-built installation with systemd and other real programs
test-system:
	@tools/testing/systems/systemd/run

## test-box      install, map, reboot, update and uninstall on a simulated TV box
test-box:
	@tools/testing/systems/box/run

## stress        race everything on two CPUs, for STRESS_SECONDS (120)
stress:
	@tools/testing/systems/stress/run $(or $(STRESS_SECONDS),120)

## fuzz          fuzz the tool's parsers, for ROUNDS (500000) each; takes SEED
fuzz:
	@tools/testing/fuzz/run $(or $(ROUNDS),500000) $(SEED)

## coverage      report the line coverage of drivers/
coverage:
	@tools/testing/coverage

## bench         measure traffic, latency and size
bench:
	@tools/testing/bench/run

## lint          run all the static checks
lint:
	@tools/testing/lint/run

## clean         remove what was built here; kernels stay in ~/.cache/segpanel
clean:
	rm -rf .build dist segpanelctl Module.symvers modules.order
	find . -path ./.git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.d' -o -name modules.order \) \
		-exec rm {} +
