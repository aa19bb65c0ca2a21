# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segpanel,simulator-i2c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The simulator's I2C adapter

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  An adapter at 100 kHz. Like the BCM2835's, it has no protocol mangling and no
  empty messages, and passes over flags that it does not know.

properties:
  compatible:
    const: segpanel,simulator-i2c

  clock-line:
    description: A line of the board.
    $ref: /schemas/types.yaml#/definitions/uint32

  data-line:
    description: Another.
    $ref: /schemas/types.yaml#/definitions/uint32

  offers-mangling:
    description:
      Like Rockchip's, it says that it has protocol mangling, of which it knows
      only I2C_M_IGNORE_NAK. It takes empty messages.
    type: boolean

  nak-is-eio:
    description: Like the i.MX LPI2C, it reports a missing acknowledge as EIO.
    type: boolean

  timeout-ms:
    description: A transfer that is made to fail takes this long, and times out.

required:
  - compatible
  - clock-line
  - data-line

allOf:
  - $ref: /schemas/i2c/i2c-controller.yaml#

unevaluatedProperties: false
