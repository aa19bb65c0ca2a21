# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segpanel,simulator.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Simulated board with segment front panel controllers

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  A board of numbered lines, which the host reaches as GPIOs, PWMs, interrupts
  and SPI controllers. Models of chips hang on the lines.

properties:
  compatible:
    const: segpanel,simulator

  ngpios:
    minimum: 1
    maximum: 512

  gpio-controller: true
  interrupt-controller: true

  "#address-cells":
    const: 0

  "#gpio-cells":
    const: 2

  "#interrupt-cells":
    const: 2

  "#pwm-cells":
    const: 3

  clock-tick-ns:
    description: The step of the kernel's clock, which timing checks allow for.

  line-delay-ns:
    description: The time that one GPIO access takes.

  lines-sleep:
    description: That time is slept, as on an I2C expander.
    type: boolean

  slow-lines:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    minItems: 1
    maxItems: 16
    items:
      items:
        - description: A line
        - description: Nanoseconds for the host to drive it low
        - description: The same for high
        - description: The same for its pull-up

  falling-lines:
    description: These are low while nothing drives them.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 16

  floating-lines:
    description: These keep their level while nothing drives them.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 16

  output-only-lines:
    description: As GPIOs, these cannot be made inputs.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 16

  label:
    description: The GPIO controller's name.

  host-rise-divisor:
    description:
      The host reads a line as high this many times sooner than its pull-up has
      made it so for a chip.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    default: 1

  chips:
    type: object

    properties:
      phandle: true

    additionalProperties:
      type: object
      additionalProperties: false

      properties:
        phandle: true

        model:
          description: A chip's name in lower case, or "latch".

        outputs:
          description: The length of a latch.
          $ref: /schemas/types.yaml#/definitions/uint32

        pla:
          description: The bit behind each segment pin, for a custom mask.
          $ref: /schemas/types.yaml#/definitions/uint32-array
          minItems: 30
          maxItems: 33

      patternProperties:
        "^(clock|data|select|dout|dim|blank|int|vdd|vee|filament)-line$":
          description: The line on that pin; dim is VPARK or VK.
          $ref: /schemas/types.yaml#/definitions/uint32

      required:
        - model

required:
  - compatible
  - ngpios

additionalProperties:
  type: object
  anyOf:
    - required: [compatible]
    - required: [mux]

examples:
  - |
    simulator {
        compatible = "segpanel,simulator";
        ngpios = <3>;
        gpio-controller;
        #gpio-cells = <2>;

        chips {
            front {
                model = "sc16312";
                clock-line = <0>;
                data-line = <1>;
                dout-line = <1>;
                select-line = <2>;
            };
        };
    };
