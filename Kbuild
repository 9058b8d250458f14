# SPDX-License-Identifier: GPL-2.0
obj-m := textlcd.o

textlcd-sources := $(wildcard $(addprefix $(src)/driver/,*.c panel/*.c term/*.c))
textlcd-y := $(patsubst $(src)/%.c,%.o,$(sort $(filter-out %.mod.c,$(textlcd-sources))))

textlcd-version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(src)/dkms.conf)

ccflags-y := -I$(src)/driver/include/uapi -DTEXTLCD_VERSION='"$(textlcd-version)"'

# Stable kernels took this rename at different versions, so ask the header.
ifeq ($(shell grep -l pwm_apply_might_sleep $(srctree)/include/linux/pwm.h),)
ccflags-y += -Dpwm_apply_might_sleep=pwm_apply_state
endif
