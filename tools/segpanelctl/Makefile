# SPDX-License-Identifier: GPL-2.0
# Builds OUT/bin/segpanelctl, and the overlays that it holds. Run it here, or include it.
# It takes CROSS_COMPILE, CC, CFLAGS, CPPFLAGS, LDFLAGS and DTC.

tool := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
top := $(tool)/../..
OUT ?= $(top)/.build/host
CFLAGS ?= -O2 -Wall
DTC ?= dtc
ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif

changelog := $(top)/packaging/debian/changelog
version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' $(changelog))

# The tool links the driver's text layer, to foresee where a text will go.
driver := $(top)/drivers/auxdisplay/segpanel
text_objects := $(patsubst %,$(OUT)/text/%.o,fit font glyph layout render stream terminal)
tool_objects := $(text_objects) $(patsubst $(tool)/%.c,$(OUT)/tool/%.o,$(sort $(wildcard \
	$(addprefix $(tool)/,*.c */*.c */*/*.c))))
tool_flags := -std=gnu11 -D_GNU_SOURCE -Werror=implicit-function-declaration -MMD -MP \
	-I$(tool) -I$(tool)/kernel -I$(driver) -I$(top)/drivers/include/uapi -I$(OUT) -I$(OUT)/libfdt
tool_libs := -L$(OUT)/libfdt -lfdt

$(OUT)/bin/segpanelctl: $(tool_objects)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(tool_libs)

# Everything depends on this record of how it was built, which changes only when that does.
toolchain := $(OUT)/toolchain.mk
compiler_version := $(shell $(CC) --version 2>/dev/null | sed q)
multiarch := $(shell $(CC) -print-multiarch 2>/dev/null)

# "make install" as a step of its own installs what was built, unless it names a compiler.
names_compiler := $(filter-out cc gcc clang,$(CC))$(findstring command,$(origin CC))
installs := $(filter install-tools $(if $(DESTDIR),install),$(MAKECMDGOALS))
ifeq ($(if $(installs),$(names_compiler),building),)
$(eval $(file <$(toolchain)))
endif

# The lists of headers hold paths, which are relative to where make runs.
built_from := $(tool)

hash := \#
define newline


endef
as_make_source = $(1) := $(subst $(hash),\$(hash),$(subst $$,$$$$,$(strip $($(1)))))$(newline)
settings := $(foreach name,CC CFLAGS CPPFLAGS LDFLAGS DTC compiler_version built_from \
	multiarch,$(call as_make_source,$(name)))

ifneq ($(strip $(file <$(toolchain))),$(strip $(settings)))
.PHONY: $(toolchain)
endif
$(toolchain): export SEGPANEL_SETTINGS := $(settings)
$(toolchain):
	$(if $(compiler_version),,$(error cannot run the compiler $(CC)))
	@mkdir -p $(@D)
	@printf %s "$$SEGPANEL_SETTINGS" >$@

from_debian = $(top)/tools/scripts/debian-dependency $(1) $(CC) $(CPPFLAGS) $(CFLAGS)

$(OUT)/libfdt/found: $(toolchain)
	@rm -rf $(@D) && mkdir $(@D)
	@echo 'int main(void) { return !fdt_strerror(0); }' | $(CC) $(CPPFLAGS) $(CFLAGS) \
		-include libfdt.h -x c - $(LDFLAGS) -lfdt -o $@ 2>/dev/null || \
		{ files=$$($(call from_debian,libfdt)) && cp "$$files"/* $(@D) && touch $@; }

$(OUT)/tool/%.o: $(tool)/%.c $(OUT)/libfdt/found
	@mkdir -p $(@D)
	$(CC) $(tool_flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OUT)/text/%.o: $(driver)/text/%.c $(OUT)/libfdt/found
	@mkdir -p $(@D)
	$(CC) $(tool_flags) $(CPPFLAGS) $(CFLAGS) -Wno-sign-compare -c -o $@ $<

$(OUT)/tool/commands/options.o: $(changelog)
$(OUT)/tool/commands/options.o: tool_flags += -DVERSION='"$(version)"'
$(OUT)/tool/panel/chips.o: $(OUT)/chiplist.h
$(OUT)/tool/panel/keynames.o: $(OUT)/keylist.h
$(OUT)/tool/describe/shipped.o: $(OUT)/overlaylist.h

$(OUT)/keylist.h: $(OUT)/libfdt/found
	$(CC) $(CPPFLAGS) $(CFLAGS) -E -dM -MD -MP -MT $@ -MF $@.d -include linux/input-event-codes.h \
		-x c /dev/null | sed -En -e '/ KEY_(MAX|CNT|RESERVED|MIN_INTERESTING) /d' \
		-e 's/^.define ((KEY|BTN)_[A-Z0-9_]*) .*/KEY(\1)/p' | LC_ALL=C sort >$@
	@test -s $@ || { echo "$(CC) has no <linux/input-event-codes.h>" >&2; exit 1; }

# A chip's source files are named after its module.
$(OUT)/chiplist.h: $(sort $(wildcard $(driver)/chips/*-*.c)) $(toolchain)
	grep -H '\.compatible = ' $(filter %.c,$^) | \
		sed -E 's|.*/([^/-]*)-[^/]*:.*,([^"]*)".*|{ "\1", "\2" },|' >$@
	@test -s $@

# segpanel-armbian.dts is a template for users to edit, so --chip does not offer it.
$(OUT)/overlaylist.h: $(toolchain) $(tool)/Makefile \
		$(wildcard $(top)/dt-bindings/overlays/* $(top)/dt-bindings/include/*/*/*)
	CC='$(CC)' $(top)/dt-bindings/overlays/expand $(OUT)/overlays
	@rm -f $(OUT)/overlays/*.dtbo
	@dtc=$$(command -v $(DTC) || $(call from_debian,dtc)) || exit; \
	for file in $(OUT)/overlays/segpanel-*.dts; do \
		"$$dtc" -@ -q -I dts -O dtb -o $${file%.dts}.dtbo $$file || exit; \
		name=$${file##*/segpanel-}; [ $$name != armbian.dts ] || continue; \
		echo "{ \"$${name%.dts}\","; \
		od -An -v -tx1 $${file%.dts}.dtbo | sed 's/ /\\x/g; s/.*/"&"/'; \
		echo ", $$(wc -c <$${file%.dts}.dtbo) },"; \
	done >$@

.DELETE_ON_ERROR:
-include $(wildcard $(tool_objects:.o=.d) $(OUT)/keylist.h.d)
