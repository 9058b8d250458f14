/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel's header as the tests need on the host. */
#ifndef HOST_LINUX_COMPILER_H
#define HOST_LINUX_COMPILER_H

#define __noreturn	__attribute__((__noreturn__))
#define __printf(a, b)	__attribute__((__format__(__printf__, a, b)))

#endif /* HOST_LINUX_COMPILER_H */
