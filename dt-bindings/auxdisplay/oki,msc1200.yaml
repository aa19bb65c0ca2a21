# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/oki,msc1200.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: OKI MSC1200 and MSC1201 vacuum fluorescent display drivers

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  Each drives two grids of 30 segments. The MSC1200 also scans 5 x 6 keys. Its
  pin 9 is PWM OUT/BLANK IN, which on the MSC1200V is DATA OUT. VDD is 8 to 18 V,
  but logic inputs take 3.8 to 5.5 V. A resistor in series with DATA I/O needs a
  slower clock; 50 kHz suits 33 kOhm.

properties:
  compatible:
    enum:
      - oki,msc1200
      - oki,msc1200v
      - oki,msc1201

  default-brightness:
    maximum: 2032

  max-brightness:
    maximum: 2032

  interrupts:
    description: INT, as a high level or a rising edge. Without it keys are polled.
    maxItems: 1

  wakeup-source: true

  blank-gpios:
    description:
      INH or BLANK IN; asserted means dark. BLANK IN is an input only while
      VPARK is low, so an MSC1200 with this line cannot dim, and its VPARK must
      be on vpark-gpios or strapped low.
    maxItems: 1

  vpark-gpios:
    description:
      Asserted means high. Without it, strap VPARK low if there is blank-gpios,
      and else high.
    maxItems: 1

  vk-gpios:
    description: Asserted means high. Without it, strap VK low.
    maxItems: 1

  dimming-source:
    description: What sets the duty at first. Daylight needs VPARK or VK on a line.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [digital, analog, lamp-pwm, daylight]
    default: digital

  "#daisy-chained-devices":
    description: Grids number on along the chain, from the nearest chip.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16
    default: 1

  oki,trailing-outputs:
    description:
      Outputs of a latched shift register behind the last DATA OUT. They are
      one more grid, whose segment 0 is the first stage.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 32
    default: 0

  oki,pla-map:
    description:
      The display bit that each of SEG1 to SEG30 shows on GRID1; GRID2 adds 30.
      The default is 1 to 30 in order, as in parts with code -01.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 30
    maxItems: 30
    items:
      minimum: 1
      maximum: 30

  oki,keys-active-low:
    description: A pressed key reads as 0.
    type: boolean

required:
  - compatible

dependencies:
  reg:
    - spi-cs-high
  wakeup-source:
    - linux,keymap

allOf:
  - $ref: segpanel-common.yaml#
  - $ref: segpanel-keys.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: oki,msc1201
    then:
      properties:
        dimming-source:
          enum: [digital, lamp-pwm, daylight]
        interrupts: false
        linux,keymap: false
        oki,keys-active-low: false
        vpark-gpios: false
    else:
      properties:
        dimming-source:
          enum: [digital, analog, daylight]
        vk-gpios: false
  - if:
      properties:
        compatible:
          contains:
            const: oki,msc1200
    then:
      properties:
        "#daisy-chained-devices": false
        oki,trailing-outputs: false
  - if:
      properties:
        compatible:
          contains:
            const: oki,msc1200v
    then:
      properties:
        blank-gpios: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/auxdisplay/segpanel.h>
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>
    #include <dt-bindings/interrupt-controller/irq.h>

    display {
        compatible = "oki,msc1200";
        clock-frequency = <50000>;
        clock-gpios = <&gpio 11 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;
        dout-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>;
        interrupts = <25 IRQ_TYPE_LEVEL_HIGH>;
        select-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        vpark-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        wakeup-source;
        linux,keymap = <MATRIX_KEY(4, 5, KEY_POWER)>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                dot = <1 15>;
                segments = SEGPANEL_ROW(1, 8);
            };
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "oki,msc1201";
            reg = <0>;
            #daisy-chained-devices = <2>;
            dimming-source = "lamp-pwm";
            spi-cs-high;
            spi-max-frequency = <250000>;
            oki,trailing-outputs = <8>;
        };
    };
