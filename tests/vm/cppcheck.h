/* SPDX-License-Identifier: GPL-2.0 */
/* Stand-ins for the macros that cppcheck cannot parse without the kernel's headers. */

#define VERSION "0"
