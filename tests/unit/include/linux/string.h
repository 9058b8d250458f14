/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel's header as the driver needs on the host. */
#ifndef HOST_LINUX_STRING_H
#define HOST_LINUX_STRING_H

#include <linux/types.h>
#include <string.h>

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

#endif /* HOST_LINUX_STRING_H */
