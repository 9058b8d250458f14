#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Remakes Documentation/demo.svg from the glass of the demo's simulated panel.

set -euo pipefail
cd "$(dirname "$0")/../.."

scene='
{
	printf "textlcd on /dev/lcd0\n"
	printf "Zürich café   21.5°C\n"
	printf "Load ▂▃▅▇█▅▃▂▂▃  42%%\n"
	printf "$ echo Hello \e[?25h"
} >/dev/lcd0
simctl svg panel'

picture=$(make demo RUN="$scene" | sed -n '/^<svg/,/^<\/svg>/p')
[[ $picture ]]
printf '%s\n' "$picture" >Documentation/demo.svg
