# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds the overlays and the loader into $out, and applies lines of config.txt with them.

# shellcheck source=tests/vm/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../vm/common.sh"

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

"$vm/need.sh" make gcc libc6-dev device-tree-compiler libfdt-dev
make -s -C "$top/dts" BUILD="$out"
cc -Wall -Wextra -Werror -o "$out/loader" "$top"/tests/dts/loader/*.c -lfdt

# Usage: apply TREE OVERLAY[,PARAMETER]...
apply() {
	local words

	IFS=, read -ra words <<<"$2"
	"$out/loader" "$1" "$1" "$out/${words[0]}.dtbo" "${words[@]:1}"
}

# Usage: manual_lines FILE...
# Prints what follows each "dtoverlay=", joined with its dtparam= line.
manual_lines() {
	sed -z 's/\ndtparam=/,/g' "$@" | grep -aoP 'dtoverlay=\Ktextlcd([-\w,=]*\w)?'
}
