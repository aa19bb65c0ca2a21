# SPDX-License-Identifier: GPL-2.0
# What any build of segpanelctl needs: its version, and the list of key names in OUT.

changelog := $(dir $(lastword $(MAKEFILE_LIST)))../../packaging/debian/changelog
version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' $(changelog))
version_flag := -DVERSION='"$(version)"'

$(OUT)/keylist.h:
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -E -dM -include linux/input-event-codes.h - </dev/null | \
		sed -En -e '/ KEY_(MAX|CNT|RESERVED|MIN_INTERESTING) /d' \
			-e 's/^.define ((KEY|BTN)_[A-Z0-9_]*) .*/KEY(\1)/p' | sort >$@
	test -s $@

.DELETE_ON_ERROR:
