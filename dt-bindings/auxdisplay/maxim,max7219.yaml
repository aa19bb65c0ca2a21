# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/maxim,max7219.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Maxim MAX7219 and MAX7221 LED display drivers

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  Each scans four to eight grids of eight segments. A segment's number is its
  register bit, so SEG G is 0, SEG A is 6 and SEG DP is 7. The select is LOAD or
  CS, and is active low. V+ is 4 to 5.5 V, and inputs read high from 3.5 V.

properties:
  compatible:
    enum:
      - maxim,max7219
      - maxim,max7221

  default-brightness:
    maximum: 16

  max-brightness:
    maximum: 16

  num-grids:
    minimum: 4
    maximum: 32

  "#daisy-chained-devices":
    description:
      Each chip of a chain has eight grids. They number on from the nearest.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    default: 1

required:
  - compatible

allOf:
  - $ref: segpanel-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/auxdisplay/segpanel.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "maxim,max7219";
            reg = <0>;
            spi-max-frequency = <1000000>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = SEGPANEL_REVERSED_ROW(0, 6);
                    dot = <0 7>;
                };
            };
        };
    };
