#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: suite.sh FILE...
# Runs each test, named by its file under tests/, where it belongs, and judges the output.

# shellcheck source=tests/vm/common.sh
. "$(dirname "$0")/common.sh"

logs=$BUILD/vm/$KERNEL
cpus=1 silence=120 last=''
[[ $KERNEL != debug ]] || cpus=2 silence=600 last=check-leaks

# Usage: in_guest LOG 'TEST...' [OPTION]...
in_guest() {
	[[ $2 ]] || return 0
	"$vm/boot.sh" -b -s "$silence" -l "$logs/$1" "${@:3}" "run-tests $2 $last" ||
		(($? == 125)) || echo "Bail out! could not run the guest"
}

# Usage: run_stress 'TEST...' 'RACE...'
run_stress() {
	in_guest kernel-stress.log "$1" -c 2
	# Counting instructions makes the CPUs take turns, which hides races.
	in_guest kernel-race.log "$2" -c 2 -r
}

run_all() {
	local file name suite='' stress='' races='' scripts=()

	for file; do
		name=${file##*/}
		case $file in
		unit | fuzz) BUILD=$BUILD/$file "$vm/run-tests" "make -s -C $file run" ;;
		*_host.sh) scripts+=("bash $file") ;;
		*race_test.c) races+=" ${name%.c}" ;;
		stress/*) stress+=" ${name%.c}" ;;
		*) suite+=" ${name%.c}" ;;
		esac
	done
	run_stress "$stress" "$races" &>"$logs/stress.log" &
	in_guest kernel.log "$suite" -c "$cpus"
	BOOT=$vm/boot.sh "$vm/run-tests" "${scripts[@]}"
	wait
	cat "$logs/stress.log"
}

mkdir -p "$logs"
cd "$top/tests"
run_all "$@" 2>&1 | tee "$logs/test.log"
echo
awk -f "$vm/verdict.awk" "$logs/test.log"
