# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segpanel-keys.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Key matrix of a segment front panel controller

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  In a keymap a row is a K or KEY input and a column a KS output, or on the
  MSC1200 its ROW and COLUMN, and in the TM1650 family DIG and KI. Both count
  from 0.

properties:
  poll-interval:
    description:
      Applies where there is no interrupt. The default is 20, or 30 for the
      TM1650 family and 40 for the TM1637 family.

  debounce-delay-ms:
    description: A change that lasts less long is ignored.
    default: 10

  read-clock-frequency:
    description: In Hz. The clock for writing caps it.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    default: 250000

allOf:
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#
  - if:
      not:
        $ref: segpanel-common.yaml#/$defs/tm16xx-node
    then:
      properties:
        debounce-delay-ms:
          maximum: 1000
        linux,keymap:
          minItems: 1
          maxItems: 48
        poll-interval:
          minimum: 1
          maximum: 10000

additionalProperties: true
