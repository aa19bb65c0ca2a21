# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segpanel-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of segment front panel controllers

maintainers:
  - the segpanel developers <segpanel@example.org>

description:
  These chips light the segments of a display through grid and segment pins. A
  pair of cells, <grid segment>, names two such pins, counting from 0. A chip is
  either the child of an SPI or I2C controller, or a plain node on GPIOs.

properties:
  label:
    description:
      Names the backlight, the LEDs and the input device. It has to be unique.

  reg:
    maxItems: 1

  spi-3wire: true
  spi-cpha: true
  spi-cpol: true

  clock-gpios:
    description: The clock. Panels may share it, and the data lines.
    maxItems: 1

  data-gpios:
    description: Data to the chip and, without dout-gpios, from it.
    maxItems: 1

  dout-gpios:
    description: Data from the chip.
    maxItems: 1

  select-gpios:
    description:
      STB, CS or LOAD, asserted while bits shift. So STB and LOAD are active
      low, and CS is active high.
    maxItems: 1

  clock-frequency:
    description:
      On GPIOs. The chip's limit caps it, and is the default; on two wires that
      is 100 kHz. A data line that moves through a resistor needs less.
    minimum: 1

  num-grids:
    description:
      Forces the scan mode. The default is the mode with the fewest grids that
      covers the layout, or with no layout the one with the most.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 33

  rotation:
    description:
      180 for a module that is mounted upside down. Its digits are described as
      if it were upright. Their dots, which are then on top, are not used.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]

  default-brightness:
    description: The default is max-brightness.

  max-brightness:
    description: The default is the chip's maximum.

  brightness-levels: false
  default-brightness-level: false

  vdd-supply:
    description:
      The chip's own supply. It is on first and off last. The bus lines keep
      their idle levels while it is off.

  filament-supply:
    description: Heats the cathode of a vacuum fluorescent display.

  vee-supply:
    description: The supply of the grids and anodes. It is on last and off first.

  retain-state-suspended:
    description: The panel stays lit in suspend.
    type: boolean

  retain-state-shutdown:
    description: The panel stays lit after shutdown.
    type: boolean

  digits:
    type: object
    additionalProperties: false

    properties:
      "#address-cells":
        const: 1

      "#size-cells":
        const: 0

    patternProperties:
      "^digit@[0-9a-f]+$":
        type: object
        additionalProperties: false

        properties:
          reg:
            description: The position, from 0 on the left, with none left out.
            maxItems: 1

          segments:
            description: |
              Seven pairs are a to g. Fourteen are a to f, g1, g2 and h to m.
              Sixteen add the second halves of a and d. A segment that the
              glass lacks is <0xff 0xff>.

                 --a--        --a--
                f     b      f h i j b
                 --g--        g1   g2
                e     c      e k l m c
                 --d--        --d--
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 7
            maxItems: 16
            items:
              items:
                - maximum: 255
                - maximum: 255

          dot:
            description: The dot to the right of the digit.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            maxItems: 1
            items:
              items:
                - maximum: 255
                - maximum: 255

          hub:
            description: The dot at the centre, lit when a stroke passes through it.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            maxItems: 1
            items:
              items:
                - maximum: 255
                - maximum: 255

          colon:
            description: The colon to the right of the digit, or its two dots.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 2
            items:
              items:
                - maximum: 255
                - maximum: 255

        required:
          - reg
          - segments

  leds:
    description:
      The icons. Where no digit has a colon, the icon whose function is "colon"
      is taken to sit left of the last two digits.
    type: object
    additionalProperties: false

    properties:
      "#address-cells":
        const: 2

      "#size-cells":
        const: 0

    patternProperties:
      "^led@[0-9a-f]+,[0-9a-f]+$":
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description: The icon's pair.
            maxItems: 1

        required:
          - reg

allOf:
  - $ref: /schemas/leds/backlight/common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      $ref: "#/$defs/tm16xx-node"
    then:
      $ref: /schemas/leds/common.yaml#
      properties:
        color: false
        function: false
        function-enumerator: false
    else:
      properties:
        max-brightness:
          minimum: 1
  - if:
      required:
        - reg
    then:
      properties:
        clock-frequency: false
        clock-gpios: false
        data-gpios: false
        dout-gpios: false
        select-gpios: false
    else:
      required:
        - clock-gpios
        - data-gpios
  - if:
      not:
        anyOf:
          - required:
              - reg
          - required:
              - national,auto-load
          - $ref: "#/$defs/two-wire-node"
    then:
      required:
        - select-gpios

additionalProperties: true

$defs:
  tm16xx-node:
    description:
      What the TM16xx project's binding describes too. It limits no setting,
      and allows the common LED properties on the controller.
    properties:
      compatible:
        contains:
          enum:
            - fdhisi,fd620
            - fdhisi,fd655
            - fdhisi,fd6551
            - titanmec,tm1618
            - titanmec,tm1620
            - titanmec,tm1628
            - titanmec,tm1638
            - titanmec,tm1650
            - winrise,hbs658
    required:
      - reg

  two-wire-node:
    description: A chip that has no select line.
    properties:
      compatible:
        contains:
          enum:
            - fdhisi,fd650
            - fdhisi,fd655
            - fdhisi,fd6551
            - titanmec,tm1637
            - titanmec,tm1640
            - titanmec,tm1650
            - wch,ch455
            - winrise,hbs658
            - wxicore,aip650
