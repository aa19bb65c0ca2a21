# SPDX-License-Identifier: GPL-2.0
# Builds the programs that run inside guests, statically, into OUT/bin. With SANITIZE=1,
# they are for this machine. KSRC is a kernel source tree, for kselftest's harness.

CFLAGS := -O1 -Wall -Wextra -Werror -Wno-unused-parameter -Wno-missing-field-initializers \
	$(if $(SANITIZE),-g -fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
LDFLAGS := $(if $(SANITIZE),,-static)

include ../segpanelctl/Makefile

objects = $(patsubst %.c,$(OUT)/%.o,$(1))
harness := $(wildcard harness/*.c)
test_sources := $(wildcard suites/*/*.c systems/*/*.c)
test_program = $(patsubst %.c,$(OUT)/bin/test-%,$(notdir $(1)))
tests := $(call test_program,$(test_sources))

.PHONY: programs fuzzer sanitized tests bench arm64
programs: $(OUT)/bin/segpanelctl $(OUT)/bin/segpanel-demo
fuzzer: $(OUT)/bin/segpanelctl $(OUT)/bin/fuzz
sanitized: fuzzer $(OUT)/bin/plan-test
tests: programs $(tests)
bench: $(addprefix $(OUT)/bin/bench-,wire two-wire cpu memory)
arm64: $(addprefix $(OUT)/bin/,test-scan-modes test-stress test-stock test-system \
	test-programs bench-memory)

link = mkdir -p $(@D) && $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(OUT)/bin/fuzz: $(call objects,$(wildcard fuzz/*.c)) $(filter-out %/main.o,$(tool_objects))
	$(link) -Wl,--wrap=exit $(tool_libs)

$(OUT)/bin/plan-test: $(OUT)/plan/plan-test.o $(filter-out %/main.o,$(tool_objects))
	$(link) $(tool_libs)

$(OUT)/bin/segpanel-demo: $(OUT)/demo/demo.o $(text_objects) \
		$(filter $(OUT)/tool/base/% $(OUT)/tool/panel/%,$(tool_objects))
	$(link)

$(OUT)/bin/bench-%: $(OUT)/bench/%.o $(call objects,$(harness))
	$(link)

$(foreach source,$(test_sources),$(eval $(call test_program,$(source)): $(call objects,$(source))))
$(tests): $(call objects,$(harness))
	$(link)

$(OUT)/harness/%.o $(OUT)/plan/%.o $(OUT)/suites/%.o $(OUT)/systems/%.o: harness_flags := \
	-O0 -Wno-sign-compare -isystem $(KSRC)/tools/testing/selftests

vpath demo/%.c ..
$(OUT)/%.o: %.c $(OUT)/libfdt/found
	mkdir -p $(@D)
	$(CC) $(tool_flags) -Iharness $(CPPFLAGS) $(CFLAGS) $(harness_flags) -c -o $@ $<

.SECONDARY: $(call objects,$(wildcard bench/*.c))
-include $(wildcard $(addprefix $(OUT)/,$(addsuffix /*.d,bench demo fuzz harness plan suites/* systems/*)))
