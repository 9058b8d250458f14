# SPDX-License-Identifier: GPL-2.0
#
# "make run" builds each *_test.c with the sanitizers and runs it on the host.

include host.mk

BUILD	?= $(TOP)/build/unit
TESTS	:= $(patsubst %.c,$(BUILD)/%,$(wildcard *_test.c))
SHARED	:= $(TERM_SOURCES) $(TOP)/driver/panel/planner.c $(filter-out %_test.c,$(wildcard *.c))
OBJECTS	:= $(patsubst %.c,$(BUILD)/%.o,$(notdir $(SHARED)))

vpath %.c $(TOP)/driver/term $(TOP)/driver/panel

.PHONY: run packages
.SECONDARY:

run: $(TESTS)
	@status=0; for test in $^; do $$test || { echo "# $$test failed"; status=1; }; done; \
		exit $$status

packages:
	@$(TOP)/tests/vm/need.sh gcc libvterm-dev

$(BUILD)/vterm_test: LDLIBS := -lvterm

$(BUILD)/%_test: $(BUILD)/%_test.o $(OBJECTS)
	$(CC) $(HOST_FLAGS) -o $@ $^ $(LDLIBS)

$(BUILD)/%.o: %.c $(HEADERS) host.mk | packages
	@mkdir -p $(BUILD)
	$(CC) $(HOST_FLAGS) -c -o $@ $<
