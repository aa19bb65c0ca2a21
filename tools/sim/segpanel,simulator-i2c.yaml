# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segpanel,simulator-i2c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The simulator's I2C adapter

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  An adapter at 100 kHz with no protocol mangling and no empty messages.

properties:
  compatible:
    const: segpanel,simulator-i2c

  clock-line:
    description: A line of the board.
    $ref: /schemas/types.yaml#/definitions/uint32

  data-line:
    description: Another.
    $ref: /schemas/types.yaml#/definitions/uint32

required:
  - compatible
  - clock-line
  - data-line

allOf:
  - $ref: /schemas/i2c/i2c-controller.yaml#

unevaluatedProperties: false
