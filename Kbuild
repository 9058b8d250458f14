# SPDX-License-Identifier: GPL-2.0
obj-m := textlcd.o

textlcd-y += $(addprefix driver/, \
	backlight.o config.o contrast.o dimmer.o display.o file.o ioctl.o main.o \
	messages.o nodes.o power.o sysfs.o)
textlcd-y += $(addprefix driver/panel/, \
	bus.o controller.o layout.o pace.o panel.o planner.o repair.o sleep.o worker.o)
textlcd-y += $(addprefix driver/term/, \
	command.o dialect.o edit.o escape.o font.o nearest.o parser.o render.o rom.o \
	screen.o shapes.o terminal.o text.o unicode.o utf8.o)

textlcd-version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(src)/dkms.conf)

ccflags-y := -I$(src)/driver/include/uapi -DTEXTLCD_VERSION='"$(textlcd-version)"'

# Stable kernels took this rename at different versions, so ask the header.
ifeq ($(shell grep -l pwm_apply_might_sleep $(srctree)/include/linux/pwm.h),)
ccflags-y += -Dpwm_apply_might_sleep=pwm_apply_state
endif
