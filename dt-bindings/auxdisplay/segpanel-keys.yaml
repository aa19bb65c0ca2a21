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
  MSC1200 its ROW and COLUMN. Both count from 0.

properties:
  linux,keymap:
    description: An entry is MATRIX_KEY(row, column, code).
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 48

  autorepeat:
    description: Keys that are held repeat.
    type: boolean

  poll-interval:
    description: In milliseconds, where there is no interrupt.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 10000
    default: 20

  debounce-delay-ms:
    description: A change that lasts less long is ignored.
    maximum: 1000
    default: 10

  read-clock-frequency:
    description: In Hz. The default caps it, as does the clock for writing.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    default: 250000

additionalProperties: true
