#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The shipped overlays, and the manual's lines for them, drive simulated panels.

# shellcheck source=tests/dts/common.sh
. "$(dirname "$0")/../dts/common.sh"

tree=$out/tree.dtb
lines=$(manual_lines "$top"/Documentation/{device-tree,wiring}.md)

# The next overlay's controllers are the panel NAME.
retarget() {
	local label

	for label in gpio i2c1 pwm; do
		fdtput -ts "$tree" /__symbols__ "$label" "/$1_panel"
	done
}

# Frees the name of the display that was just added, and drops pin multiplexing, as QEMU has none.
rename() {
	dtc -q -O dts "$tree" | sed -E "s/^\ttextlcd(-i2c)?(@[0-9a-f]+)? \{/$1 {/; /\tpinctrl-/d" |
		dtc -q -o "$tree.new" -
	mv "$tree.new" "$tree"
}

# Usage: add_as_shipped NAME OVERLAY
add_as_shipped() {
	fdtoverlay -i "$tree" -o "$tree" "$out/$2.dtbo"
	rename "$1"
}

# Usage: add NAME LINE
add() {
	retarget "$1"
	apply "$tree" "$2"
	rename "$1"
}

cpp -nostdinc -undef -x assembler-with-cpp "$top/tests/dts/panels.dts" | dtc -q -@ -o "$tree" -
add_as_shipped pi textlcd
add_as_shipped backpack textlcd-i2c
add_as_shipped bone BB-TEXTLCD-00A0
for module in LC1611 LC2041 VA TC4002A BC2004A; do
	add "$module" "$(grep "^| $module " "$top/Documentation/device-tree.md" | manual_lines)"
done
add large "$(grep pin_en2= <<<"$lines")"
add mjkdz "$(grep addr=0x20 <<<"$lines")"
add left textlcd,lcd2
add right textlcd-i2c,lcd3

fdtput -r "$tree" /__symbols__
dtc -q -O dts "$tree" | grep -v /dts-v1/ >"$out/displays.dtsi"
"$BOOT" -n -t "$out/displays.dtsi" -f "$top/tests/dts/guest.sh:/cases" 'sh /cases'
