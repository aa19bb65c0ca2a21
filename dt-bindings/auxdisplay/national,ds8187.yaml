# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/national,ds8187.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: National Semiconductor DS8187 vacuum fluorescent display driver

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  A shift register with 33 latched outputs, which are the segments of one grid.
  VCC is 8 to 18 V, but logic inputs take 3.8 to 6 V.

properties:
  compatible:
    const: national,ds8187

  default-brightness:
    maximum: 255

  max-brightness:
    description: 255 at most with pwms, else 1.
    maximum: 255

  pwms:
    description: Drives BLANK IN, where high is lit.
    maxItems: 1

  blank-gpios:
    description: Drives BLANK IN; asserted means dark.
    maxItems: 1

  vk-gpios:
    description: Asserted means high. Without it, strap VK low.
    maxItems: 1

  dimming-source:
    description:
      What sets the duty at first. Analog needs vk-gpios, and makes BLANK IN an
      output, so that the host may not drive it.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [digital, analog]
    default: digital

  "#daisy-chained-devices":
    description: Grids number on along the chain, from the nearest chip.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16
    default: 1

  national,auto-load:
    description:
      The last DATA OUT drives LOAD. With no select, the chip cannot share its
      clock.
    type: boolean

  national,pla-map:
    description:
      The shift register bit behind each of OUTPUT 1 to 33. The default is the
      table in the datasheet.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 33
    maxItems: 33
    items:
      minimum: 1
      maximum: 33

required:
  - compatible

allOf:
  - $ref: segpanel-common.yaml#
  - if:
      required:
        - national,auto-load
    then:
      properties:
        select-gpios: false
  - if:
      required:
        - pwms
    then:
      properties:
        blank-gpios: false
        dimming-source:
          const: digital

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/auxdisplay/segpanel.h>
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "national,ds8187";
        clock-gpios = <&gpio 11 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 4000000 0>;
        select-gpios = <&gpio 8 GPIO_ACTIVE_LOW>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = SEGPANEL_ROW(0, 0);
            };
        };
    };
