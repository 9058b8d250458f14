/* SPDX-License-Identifier: GPL-2.0 */
/* The little that the driver knows of Unicode. Where there is no answer, it is 0. */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include <linux/build_bug.h>
#include <linux/types.h>

/*
 * Tables are wide strings, so that they show their characters. The kernel's
 * are 16 bits wide, and sparse knows no other kind.
 */
static_assert(sizeof(*L"") == sizeof(u16), "compile with -fshort-wchar");

/* Looks @c up in a table of the form L"ab cd ", which maps a to b and c to d. */
static inline u32 textlcd_lookup(const u16 *pairs, u32 c)
{
	for (; *pairs; pairs += 3) {
		if (pairs[0] == c)
			return pairs[1];
	}
	return 0;
}

bool textlcd_is_zero_width(u32 c);
bool textlcd_is_picture(u32 c);
u32 textlcd_compose(u32 base, u32 mark);
u32 textlcd_decompose(u32 c, u32 *mark);
u32 textlcd_tail(u32 c);

#endif /* TEXTLCD_UNICODE_H */
