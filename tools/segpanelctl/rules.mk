# SPDX-License-Identifier: GPL-2.0
# What any build of segpanelctl needs: its version, the driver's text layer, and the lists
# of keys, chips and overlays in OUT.

top := $(dir $(lastword $(MAKEFILE_LIST)))../..
changelog := $(top)/packaging/debian/changelog
version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' $(changelog))
version_flag := -DVERSION='"$(version)"'

driver := $(top)/drivers/auxdisplay/segpanel
text_layer := fit font glyph layout render stream
tool_sources := $(patsubst $(top)/tools/%,%,$(wildcard \
	$(addprefix $(top)/tools/segpanelctl/,*.c */*.c */*/*.c)))
tool_flags := -I$(top)/tools/segpanelctl -I$(top)/tools/segpanelctl/kernel -I$(driver)

$(OUT)/keylist.h:
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -E -dM -include linux/input-event-codes.h - </dev/null | \
		sed -En -e '/ KEY_(MAX|CNT|RESERVED|MIN_INTERESTING) /d' \
			-e 's/^.define ((KEY|BTN)_[A-Z0-9_]*) .*/KEY(\1)/p' | sort >$@
	test -s $@

# A chip's source files are named after its module.
$(OUT)/chiplist.h: $(wildcard $(driver)/chips/*-*.c)
	mkdir -p $(@D)
	grep -H '\.compatible = ' $^ | sed -E 's|.*/([^/-]*)-[^/]*:.*,([^"]*)".*|{ "\1", "\2" },|' >$@
	test -s $@

# Armbian's is one to edit, not one for a chip.
$(OUT)/overlaylist.h: $(top)/tools/segpanelctl/rules.mk \
		$(wildcard $(top)/dt-bindings/overlays/* $(top)/dt-bindings/include/*/*/*)
	command -v dtc >/dev/null || bash -c '. $(top)/tools/scripts/lib.sh && need device-tree-compiler'
	CC='$(CC)' $(top)/dt-bindings/overlays/expand $(OUT)/overlays
	rm -f $(OUT)/overlays/*.dtbo
	for file in $(OUT)/overlays/segpanel-*.dts; do \
		dtc -@ -q -I dts -O dtb -o $${file%.dts}.dtbo $$file || exit; \
		name=$${file##*/segpanel-}; [ $$name != armbian.dts ] || continue; \
		echo "{ \"$${name%.dts}\","; \
		od -An -v -tx1 $${file%.dts}.dtbo | sed 's/ /\\x/g; s/.*/"&"/'; \
		echo ", $$(wc -c <$${file%.dts}.dtbo) },"; \
	done >$@

# Asked only by those who compile or link, and then once.
find_libfdt = $(shell CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' LDFLAGS='$(LDFLAGS)' \
	$(top)/tools/scripts/libfdt)
libfdt = $(eval libfdt := $(find_libfdt))$(or $(libfdt),$(error segpanelctl needs libfdt))

.DELETE_ON_ERROR:
