/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel's header as the driver needs on the host. */
#ifndef HOST_LINUX_KERNEL_H
#define HOST_LINUX_KERNEL_H

#include <ctype.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

static inline int hex_to_bin(unsigned char c)
{
	if (!isxdigit(c))
		return -1;
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

#endif /* HOST_LINUX_KERNEL_H */
