# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1650.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1650 and related display controllers

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  LED display controllers whose commands look like I2C addresses. On an adapter
  a chip takes 0x24 to 0x27 and 0x34 to 0x37, and an FD655 or FD6551 also 0x33,
  whatever its reg, which should be 0x24. Grid 0 is DIG1, or on those two DIG0.

properties:
  compatible:
    oneOf:
      - enum:
          - fdhisi,fd650
          - fdhisi,fd655
          - fdhisi,fd6551
          - titanmec,tm1650
          - wch,ch455
          - wxicore,aip650
      - items:
          - enum:
              - fdhisi,fd650
              - wch,ch455
              - wxicore,aip650
          - const: titanmec,tm1650

required:
  - compatible

allOf:
  - $ref: segpanel-two-wire.yaml#
  - if:
      properties:
        compatible:
          const: fdhisi,fd655
      required:
        - clock-gpios
    then:
      properties:
        default-brightness:
          maximum: 3
        max-brightness:
          maximum: 3
  - if:
      properties:
        compatible:
          const: fdhisi,fd6551
      required:
        - clock-gpios
    then:
      properties:
        linux,keymap: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/auxdisplay/segpanel.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@24 {
            compatible = "fdhisi,fd650", "titanmec,tm1650";
            reg = <0x24>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = SEGPANEL_ROW(0, 0);
                };
            };
        };
    };
