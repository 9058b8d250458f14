#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: lint.sh [CHECK]...
# Runs the linters over every source file, tests included, and prints KTAP.

# shellcheck source=tests/vm/common.sh
. "$(dirname "$0")/common.sh"

header=driver/include/uapi/linux/textlcd.h
warnings=(-Wall -Wextra -Werror)

files() {
	git ls-files --cached --others --exclude-standard -- "$@" | grep -vxFf <(git ls-files -d)
}

# Some linters report a problem and still exit with 0.
silent() {
	local output

	output=$("$@" 2>&1) && [[ -z $output ]] && return
	echo "$output"
	return 1
}

checkpatch() {
	files '*.[ch]' | xargs -n 16 -P "$(nproc)" "$source/scripts/checkpatch.pl" --strict \
		--no-tree --terse --no-summary --show-types --max-line-length=100 --file
}

licence_lines() {
	{ files '*.[ch]' '*.dts[oi]' '*.mk' '*.awk' '*Makefile' '*Kbuild' && scripts; } |
		silent xargs awk 'FNR <= 2 && /SPDX-License-Identifier:/ { nextfile }
			FNR == 2 { print FILENAME ": no SPDX line" }'
}

modules_pass_sparse() {
	silent make -s -C tests -f vm/build.mk sparse KERNEL=6.12
}

kernel_doc() {
	silent "$source/scripts/kernel-doc" -none -Wall "$header"
}

header_stands_alone() {
	gcc -std=c89 -pedantic "${warnings[@]}" -fsyntax-only -x c "$header" &&
		g++ -std=c++11 -pedantic "${warnings[@]}" -fsyntax-only -x c++ "$header"
}

cppcheck_c() {
	files '*.c' | xargs cppcheck --quiet --error-exitcode=1 --inline-suppr -j "$(nproc)" \
		--enable=warning,performance,portability --std=c11 --template=gcc \
		--library=posix --library=gnu --include=tests/vm/cppcheck.h \
		-Idriver/include/uapi -Iuserspace/lib -Itests/selftests/lib
}

scripts() {
	files | xargs grep -lE '^(#!/.*sh$|# shellcheck shell=)' | grep -v '\.md$'
}

shellcheck_scripts() {
	scripts | xargs shellcheck --external-sources --format=gcc --source-path=SCRIPTDIR \
		--source-path=tests --source-path=tests/selftests/lib
}

(($#)) || set -- checkpatch licence_lines modules_pass_sparse kernel_doc header_stands_alone \
	cppcheck_c shellcheck_scripts

"$vm/need.sh" git perl gcc g++ xz-utils sparse cppcheck shellcheck
source=$("$vm/fetch.sh" source 6.12)
cd "$top"
make -s -C tests -f vm/build.mk headers KERNEL=6.12

# shellcheck source=tests/selftests/lib/ktap.sh
. tests/selftests/lib/ktap.sh
set +e
for check; do
	ktap_run "$check"
done
ktap_done
