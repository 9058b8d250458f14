# SPDX-License-Identifier: GPL-2.0
#
# Compiles every overlay into $(BUILD).

BUILD	?= ../build/dts
DTC	?= dtc

# The Pi's loader tells two copies of an overlay apart by unit addresses that have no reg.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg

.PHONY: all
all: $(patsubst %.dtso,$(BUILD)/%.dtbo,$(wildcard *.dtso))

$(BUILD)/%.dtbo: %.dtso $(wildcard *.dtsi)
	@mkdir -p $(@D)
	$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $<
