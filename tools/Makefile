# SPDX-License-Identifier: GPL-2.0
# Builds the programs that run inside guests, statically, into OUT/bin.
# KSRC is a kernel source tree, for kselftest's harness.

CFLAGS := -O1 -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -Wno-unused-parameter \
	  -Wno-missing-field-initializers -MMD -MP -I$(OUT) -Itests/rig

include segpanelctl/rules.mk
CFLAGS += $(tool_flags)

objects = $(patsubst %.c,$(OUT)/%.o,$(1))
text_objects := $(text_layer:%=$(OUT)/text/%.o)
rig := $(wildcard tests/rig/*.c)
test_sources := $(wildcard tests/suites/*/*.c tests/systems/*/*.c)
test_program = $(patsubst %.c,$(OUT)/bin/test-%,$(notdir $(1)))
tests := $(call test_program,$(test_sources))

.PHONY: programs sanitized tests bench arm64
programs: $(OUT)/bin/segpanelctl $(OUT)/bin/segpanel-demo
tests: programs $(tests)
bench: $(addprefix $(OUT)/bin/bench-,wire two-wire cpu memory)
arm64: $(addprefix $(OUT)/bin/,test-scan-modes test-stress test-stock test-system \
	test-programs bench-memory)

# What runs on the host is built again, into an OUT of its own.
sanitized: sanitize := -fsanitize=address,undefined -fno-sanitize-recover=all -g
sanitized: $(OUT)/bin/segpanelctl $(OUT)/bin/fuzz
CFLAGS += $(sanitize)

link = mkdir -p $(@D) && $(CC) $(or $(sanitize),-static) -o $@ $^

$(OUT)/bin/segpanelctl: $(call objects,$(tool_sources)) $(text_objects)
	$(link) $(libfdt)

$(OUT)/bin/fuzz: $(call objects,$(wildcard tests/fuzz/*.c) $(filter-out %/main.c,$(tool_sources))) \
		$(text_objects)
	$(link) -Wl,--wrap=exit $(libfdt)

$(OUT)/bin/segpanel-demo: $(call objects,demo/demo.c \
		$(filter segpanelctl/base/% segpanelctl/panel/%,$(tool_sources))) \
		$(text_objects)
	$(link)

$(OUT)/bin/bench-%: $(OUT)/bench/%.o $(call objects,$(rig))
	$(link)

$(foreach source,$(test_sources),$(eval $(call test_program,$(source)): $(call objects,$(source))))
$(tests): $(call objects,$(rig))
	$(link)

$(OUT)/segpanelctl/panel/chips.o: $(OUT)/chiplist.h
$(OUT)/segpanelctl/describe/shipped.o: $(OUT)/overlaylist.h
$(OUT)/segpanelctl/panel/keynames.o: $(OUT)/keylist.h
$(OUT)/segpanelctl/%.o $(OUT)/tests/fuzz/%.o: CFLAGS += $(filter -I%,$(libfdt))
$(OUT)/segpanelctl/main.o: $(changelog)
$(OUT)/segpanelctl/main.o: CFLAGS += $(version_flag)
$(OUT)/tests/rig/%.o $(OUT)/tests/suites/%.o $(OUT)/tests/systems/%.o: CFLAGS += \
	-O0 -Wno-sign-compare -isystem $(KSRC)/tools/testing/selftests

$(OUT)/text/%.o: $(driver)/text/%.c
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -Wno-sign-compare -c -o $@ $<

$(OUT)/%.o: %.c
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

.SECONDARY:
-include $(wildcard $(OUT)/*/*.d $(OUT)/*/*/*.d $(OUT)/*/*/*/*.d)
