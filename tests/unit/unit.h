/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The frame of a host test, which prints KTAP:
 *
 *	UNIT_TEST(adds)
 *	{
 *		CHECK(1 + 1 == 2);
 *	}
 *
 * A failed check ends its case. The cases run in the order of the file.
 */
#ifndef UNIT_H
#define UNIT_H

#include <linux/compiler.h>
#include <linux/kernel.h>
#include <linux/types.h>

#define UNIT_TEST(name)							\
	static void test_##name(void);					\
	static void __attribute__((constructor)) add_##name(void)	\
	{								\
		unit_add(#name, test_##name);				\
	}								\
	static void test_##name(void)

#define FAIL(...)	unit_fail(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(claim)	((claim) ? (void)0 : FAIL("%s", #claim))

void unit_add(const char *name, void (*run)(void));
void __noreturn __printf(3, 4) unit_fail(const char *file, int line, const char *format, ...);

/* Each case starts with seed 1, and a failure names the last seed that was set. */
void unit_seed(unsigned int seed);
/* From 0 to @bound - 1. */
unsigned int unit_random(unsigned int bound);

#endif /* UNIT_H */
