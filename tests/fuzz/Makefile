# SPDX-License-Identifier: GPL-2.0
#
# "make run" fuzzes for a short while; "make run SECONDS=900" for a long one. The inputs that
# it has learnt stay in $(BUILD)/corpus, and one that fails is saved in $(BUILD).

include ../unit/host.mk

BUILD	?= $(TOP)/build/fuzz
SECONDS	?= 20
SOURCES	:= term_fuzz.c ../unit/display.c $(TERM_SOURCES)

.PHONY: run

run: $(BUILD)/term_fuzz
	@mkdir -p $(BUILD)/corpus
	@printf 'KTAP version 1\n1..1\n'
	@if $< -max_total_time=$(SECONDS) -max_len=600 -timeout=30 -dict=term.dict \
		-artifact_prefix=$(BUILD)/ $(BUILD)/corpus 2>$(BUILD)/fuzz.log; then \
		tail -n 2 $(BUILD)/fuzz.log | sed 's/^/# /'; echo 'ok 1 term_fuzz'; \
	else \
		tail -n 60 $(BUILD)/fuzz.log | sed 's/^/# /'; echo 'not ok 1 term_fuzz'; exit 1; \
	fi

# Tracing each comparison in the table searches costs far more than it finds.
$(BUILD)/term_fuzz: $(SOURCES) $(HEADERS)
	@$(TOP)/tests/vm/need.sh clang libclang-rt-dev
	@mkdir -p $(BUILD)
	clang $(HOST_FLAGS) -fsanitize=fuzzer -fno-sanitize-coverage=trace-cmp -o $@ $(SOURCES)
