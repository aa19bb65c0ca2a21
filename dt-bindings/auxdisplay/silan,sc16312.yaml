# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/silan,sc16312.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Silan SC16312 and related display controllers

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  Vacuum fluorescent and LED display controllers with a key scanner, which speak
  the protocol of the NEC uPD16312. A clone should name its original as a
  fallback.

properties:
  compatible:
    oneOf:
      - enum:
          - bct,bct72323
          - fdhisi,fd620
          - fdhisi,fd628
          - holtek,ht16512
          - holtek,ht16515
          - nec,upd16311
          - nec,upd16312
          - princeton,pt6311
          - princeton,pt6312
          - princeton,pt6315
          - princeton,pt6961
          - princeton,pt6964
          - silan,sc16312
          - titanmec,tm1616
          - titanmec,tm1618
          - titanmec,tm1620
          - titanmec,tm1628
          - titanmec,tm1630
          - titanmec,tm1638
          - titanmec,tm1668
          - wxicore,aip1618
          - wxicore,aip1628
      - items:
          - enum:
              - holtek,ht16512
              - nec,upd16312
              - princeton,pt6312
          - const: silan,sc16312
      - items:
          - enum:
              - nec,upd16311
          - const: princeton,pt6311
      - items:
          - enum:
              - holtek,ht16515
          - const: princeton,pt6315
      - items:
          - enum:
              - wxicore,aip1618
          - const: titanmec,tm1618
      - items:
          - enum:
              - fdhisi,fd628
              - princeton,pt6964
              - titanmec,tm1668
              - wxicore,aip1628
          - const: titanmec,tm1628

  default-brightness:
    maximum: 8

  max-brightness:
    maximum: 8

  gpio-controller:
    description:
      The lines are the LED outputs, which light their LEDs when low, and then
      the SW inputs.

  "#gpio-cells":
    const: 2

  gpio-line-names:
    minItems: 4
    maxItems: 9

  bct,common-anode:
    description:
      The chip exchanges the first seven grids and segments. A pair is then
      <digit bit>, as in the memory tables of the datasheet.
    type: boolean

required:
  - compatible

allOf:
  - $ref: segpanel-common.yaml#
  - $ref: segpanel-keys.yaml#
  - if:
      properties:
        compatible:
          not:
            contains:
              const: bct,bct72323
    then:
      properties:
        bct,common-anode: false
  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - holtek,ht16512
                - holtek,ht16515
                - nec,upd16311
                - nec,upd16312
                - princeton,pt6311
                - princeton,pt6312
                - princeton,pt6315
                - silan,sc16312
    then:
      properties:
        gpio-controller: false
  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1616
              - titanmec,tm1620
      required:
        - clock-gpios
    then:
      properties:
        linux,keymap: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>

    display {
        compatible = "silan,sc16312";
        clock-gpios = <&gpio 11 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;
        dout-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>;
        #gpio-cells = <2>;
        gpio-controller;
        select-gpios = <&gpio 8 GPIO_ACTIVE_LOW>;
        linux,keymap = <MATRIX_KEY(0, 0, KEY_PLAY)>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                colon = <0 7>;
                segments = <0 0>, <0 1>, <0 2>, <0 3>, <0 4>, <0 5>, <0 6>;
            };
        };

        leds {
            #address-cells = <2>;
            #size-cells = <0>;

            led@0,8 {
                reg = <0 8>;
                function = "play";
            };
        };
    };

  - |
    #include <dt-bindings/auxdisplay/segpanel.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "fdhisi,fd628", "titanmec,tm1628";
            reg = <0>;
            spi-3wire;
            spi-lsb-first;
            spi-max-frequency = <100000>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = SEGPANEL_COLUMN(0);
                };
            };
        };
    };
