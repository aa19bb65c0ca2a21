# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segpanel,simulator-neighbour.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Some other device on a panel's SPI bus

maintainers:
  - the segpanel developers <segpanel@example.org>

properties:
  compatible:
    const: segpanel,simulator-neighbour

  reg:
    maxItems: 1

  spi-cpha: true
  spi-cpol: true

required:
  - compatible
  - reg

additionalProperties: false
