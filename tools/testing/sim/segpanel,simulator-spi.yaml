# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segpanel,simulator-spi.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: SPI controller on a simulated board

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  A child of the board. It has each ability that is not switched off.

properties:
  compatible:
    const: segpanel,simulator-spi

  "#address-cells":
    const: 1

  "#size-cells":
    const: 0

  clock-line:
    description: The board's line for SCK.
    $ref: /schemas/types.yaml#/definitions/uint32

  mosi-line:
    description: The line for MOSI, and in three-wire mode for MISO too.
    $ref: /schemas/types.yaml#/definitions/uint32

  miso-line:
    description: The line for MISO.
    $ref: /schemas/types.yaml#/definitions/uint32

  select-lines:
    description: The line for each chip select.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 8

  cs-gpios:
    description: The same lines, for the SPI core to drive as GPIOs.
    minItems: 1
    maxItems: 8

  late-idle:
    description: It sets the clock's idle level only after the select.
    type: boolean

  min-frequency:
    description: Its slowest clock, in Hz.
    $ref: /schemas/types.yaml#/definitions/uint32

  no-cpha:
    description: It has modes 0 and 2 only.
    type: boolean

  no-3wire:
    description: It cannot turn MOSI round.
    type: boolean

  no-lsb-first:
    description: It sends MSB first only.
    type: boolean

  no-receive:
    description: It cannot read.
    type: boolean

  only-8-bit-words:
    description: It has no shorter words.
    type: boolean

patternProperties:
  "^(display|neighbour)@[0-7]$":
    type: object

required:
  - compatible
  - clock-line
  - mosi-line
  - select-lines

additionalProperties: false
