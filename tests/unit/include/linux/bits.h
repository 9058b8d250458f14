/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel's header as the driver needs on the host. */
#ifndef HOST_LINUX_BITS_H
#define HOST_LINUX_BITS_H

#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((BIT(high) << 1) - BIT(low))

#endif /* HOST_LINUX_BITS_H */
