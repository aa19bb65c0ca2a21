# SPDX-License-Identifier: GPL-2.0
# What an installation is made of. "make install" and the Debian package both use it.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib

sources := Kbuild drivers/Kbuild packaging/debian/changelog $(filter-out %.mod.c,$(wildcard \
	     $(foreach dir,drivers/auxdisplay/segpanel drivers/auxdisplay/segpanel/* \
	       drivers/include/uapi/linux packaging/kernel/compat packaging/kernel/compat/* drivers/misc tools/testing/sim, \
	       $(dir)/*.[ch] $(dir)/*.mk $(dir)/Kbuild $(dir)/Makefile)))
units := segpanel-clock.service segpanel-icons.service segpanel-overlays.service \
	 segpanel-rebuild.service
always_on = $(DESTDIR)$(LIBDIR)/systemd/system/multi-user.target.wants
source_dir = $(DESTDIR)/usr/src/segpanel-$(version)
prefix = $(DESTDIR)$(PREFIX)
completion = $(prefix)/share/bash-completion/completions/segpanelctl

ifneq ($(and $(DESTDIR),$(installs),$(wildcard $(OUT)/cross-built)),)
$(if $(names_compiler)$(filter-out cc gcc clang,$(CC)),,$(error the modules were cross-built and the \
	tool was not: give CROSS_COMPILE or CC to this command too))
endif

.PHONY: overlays install-source install-tools uninstall-files
overlays: $(OUT)/overlaylist.h

install-source:
	for file in $(sources); do install -Dm644 $$file "$(source_dir)/$$file" || exit; done
	sed 's/#MODULE_VERSION#/$(version)/' packaging/dkms/dkms.conf >"$(source_dir)/dkms.conf"

install-tools: segpanelctl overlays
	install -Dm755 -t "$(prefix)/bin" segpanelctl
	install -Dm755 -t "$(prefix)/libexec/segpanel" packaging/udev/segpanel-grant \
		packaging/dkms/segpanel-rebuild
	install -Dm644 -t "$(prefix)/libexec/segpanel" packaging/dkms/kernels.sh
	install -Dm644 -t "$(prefix)/include/linux" drivers/include/uapi/linux/segpanel.h
	install -Dm644 tools/segpanelctl/completion.bash "$(completion)"
	install -Dm644 -t "$(prefix)/share/man/man1" tools/segpanelctl/segpanelctl.1
	install -Dm644 -t "$(prefix)/share/segpanel/overlays" $(OUT)/overlays/*.dtbo \
		dt-bindings/overlays/*.dts*
	install -Dm644 -t "$(prefix)/share/segpanel/include/dt-bindings/auxdisplay" \
		dt-bindings/include/dt-bindings/auxdisplay/segpanel.h
	install -d "$(DESTDIR)$(LIBDIR)/udev/rules.d" "$(always_on)"
	ln -sf ../segpanel-rebuild.service "$(always_on)"
	sed 's|@PREFIX@|$(PREFIX)|' packaging/udev/60-segpanel.rules \
		>"$(DESTDIR)$(LIBDIR)/udev/rules.d/60-segpanel.rules"
	for unit in $(units); do sed 's|@PREFIX@|$(PREFIX)|' packaging/systemd/$$unit \
		>"$(DESTDIR)$(LIBDIR)/systemd/system/$$unit" || exit; done
	install -Dm644 -t "$(prefix)/share/segpanel" packaging/udev/72-segpanel-private.rules
	sed "s|@MULTIARCH@|$(multiarch)|" packaging/lcdproc/LCDd.conf \
		>"$(prefix)/share/segpanel/LCDd.conf"

uninstall-files:
	rm -rf "$(source_dir)" "$(prefix)/share/segpanel" "$(prefix)/libexec/segpanel"
	rm -f "$(prefix)/bin/segpanelctl" "$(prefix)/share/man/man1/segpanelctl.1" "$(completion)" \
		"$(prefix)/include/linux/segpanel.h" "$(always_on)/segpanel-rebuild.service" \
		"$(DESTDIR)$(LIBDIR)/udev/rules.d/60-segpanel.rules" \
		$(units:%="$(DESTDIR)$(LIBDIR)/systemd/system/%")
