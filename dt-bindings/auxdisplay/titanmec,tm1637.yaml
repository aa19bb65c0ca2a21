# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1637.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1637 and related display controllers

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  LED display controllers on two wires, which are not I2C devices. Only the
  HBS658 can be the child of an adapter, one that it has to itself, and that can
  mangle the protocol. Its reg then means nothing.

properties:
  compatible:
    enum:
      - titanmec,tm1637
      - titanmec,tm1640
      - winrise,hbs658

required:
  - compatible

allOf:
  - $ref: segpanel-two-wire.yaml#
  - if:
      properties:
        compatible:
          enum:
            - titanmec,tm1637
            - titanmec,tm1640
    then:
      properties:
        reg: false
  - if:
      properties:
        compatible:
          const: titanmec,tm1640
    then:
      properties:
        linux,keymap: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/auxdisplay/segpanel.h>
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "titanmec,tm1637";
        clock-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 27 GPIO_OPEN_DRAIN>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                dot = <0 7>;
                segments = SEGPANEL_ROW(0, 0);
            };
        };
    };
