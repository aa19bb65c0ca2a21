# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segpanel-two-wire.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Segment front panel controllers on two wires

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  These chips have a clock and a data line, and no select and no address. On
  GPIOs a line is push-pull, unless its flags say open drain. Panels may share
  the clock, but not the data line.

properties:
  write-only:
    description:
      The host cannot read the data line, so there are no keys, and a missing
      acknowledge means nothing.
    type: boolean

  dout-gpios: false
  select-gpios: false

allOf:
  - $ref: segpanel-common.yaml#
  - $ref: segpanel-keys.yaml#
  - if:
      not:
        $ref: segpanel-common.yaml#/$defs/tm16xx-node
    then:
      properties:
        default-brightness:
          maximum: 8
        max-brightness:
          maximum: 8

additionalProperties: true
