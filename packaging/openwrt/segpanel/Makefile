# SPDX-License-Identifier: GPL-2.0
include $(TOPDIR)/rules.mk
include $(INCLUDE_DIR)/kernel.mk

PKG_NAME:=segpanel
CHECKOUT:=$(realpath $(CURDIR)/../../..)
PKG_VERSION:=$(shell sed -n '1s/.*(\(.*\)).*/\1/p' $(CHECKOUT)/packaging/debian/changelog)
PKG_RELEASE:=1
PKG_LICENSE:=GPL-2.0

include $(INCLUDE_DIR)/package.mk

CHIPS:=ds8187 max7219 msc120x sc16312 tm1637 tm1650

define KernelPackage/segpanel
  SUBMENU:=Other modules
  TITLE:=Drivers for segment front panels
  DEPENDS:=+kmod-backlight +kmod-i2c-core +kmod-input-matrixkmap
  FILES:=$(PKG_BUILD_DIR)/drivers/misc/segpanel-overlay.ko \
	$(foreach name,segpanel $(CHIPS),$(PKG_BUILD_DIR)/drivers/auxdisplay/segpanel/$(name).ko)
  AUTOLOAD:=$(call AutoProbe,$(CHIPS))
endef

define Package/segpanelctl
  SECTION:=utils
  CATEGORY:=Utilities
  TITLE:=Tool for segment front panels
  DEPENDS:=+libfdt +kmod-segpanel
endef

define Build/Prepare
	$(CP) $(addprefix $(CHECKOUT)/,Kbuild Makefile drivers dt-bindings packaging tools) \
		$(PKG_BUILD_DIR)
endef

define Build/Compile
	$(KERNEL_MAKE) M="$(PKG_BUILD_DIR)" modules
	$(call Build/Compile/Default,segpanelctl DTC=$(LINUX_DIR)/scripts/dtc/dtc)
endef

define Package/segpanelctl/install
	$(INSTALL_DIR) $(1)/usr/bin
	$(INSTALL_BIN) $(PKG_BUILD_DIR)/segpanelctl $(1)/usr/bin
endef

$(eval $(call KernelPackage,segpanel))
$(eval $(call BuildPackage,segpanelctl))
