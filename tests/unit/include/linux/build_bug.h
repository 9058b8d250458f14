/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel's header as the driver needs on the host. */
#ifndef HOST_LINUX_BUILD_BUG_H
#define HOST_LINUX_BUILD_BUG_H

#include <assert.h>

#endif /* HOST_LINUX_BUILD_BUG_H */
