# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD with an HD44780 or compatible controller

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  A text panel of up to four rows, whose parallel bus is wired to GPIOs, either
  the SoC's or an expander's. This extends the kernel's binding of the same
  name. An alias textlcdN gives the display the number N.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - hit,hd44780u
          - sitronix,st7066u
          - sunplus,splc780d
      - items:
          - enum:
              - hit,hd44780u
              - sitronix,st7066u
              - sunplus,splc780d
          - const: hit,hd44780

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7, lowest first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of the one for rows 0 and 1
      - description: E of the controller for rows 2 and 3

  rs-gpios:
    description: RS, which chooses between instructions and data.
    maxItems: 1

  rw-gpios:
    description:
      R/W, unless it is wired to ground. It stays low without hit,bus-readable.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight, also where a PWM dims it.
    maxItems: 1

  display-width-chars:
    description: Cells in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      On a panel of three or four rows with one controller, the address at which
      row 2 starts. The default is the width.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  hit,bus-readable:
    description:
      The panel may drive the data lines, so its busy flag, address and RAM can
      be read. It drives them to its own supply voltage.
    type: boolean

  hit,split-row:
    description: The right half of the single row starts at address 0x40.
    type: boolean

  hit,font-5x10:
    description: The glass has the dots for the tall font.
    type: boolean

  hit,rom:
    description: The font in the controller's character ROM.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, european, cyrillic, hebrew]
    default: a00

  hit,exec-time-us:
    description: The wait after an instruction where the busy flag is not read.
    minimum: 1
    maximum: 10000
    default: 100

  hit,clear-time-us:
    description: The same for Clear Display and Return Home.
    minimum: 1
    maximum: 100000
    default: 4100

  pwms:
    description:
      The duty cycle is the level. A lower V0 is darker, so a contrast PWM that
      feeds V0 through a plain filter needs inverted polarity for a higher
      level to be darker.
    minItems: 1
    maxItems: 2

  pwm-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [backlight, contrast]

  power-supply:
    description: The panel's VDD. No line is driven high while it is off.

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios
  - display-width-chars
  - display-height-chars

dependencies:
  hit,bus-readable: [rw-gpios]
  pwms: [pwm-names]
  pwm-names: [pwms]

allOf:
  - if:
      required:
        - hit,split-row
    then:
      properties:
        display-height-chars:
          const: 1
        hit,font-5x10: false

  - if:
      required:
        - hit,font-5x10
    then:
      properties:
        display-height-chars:
          const: 1

  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40

  # One controller has 80 cells.
  - if:
      properties:
        display-height-chars:
          minimum: 3
        display-width-chars:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2

  - if:
      properties:
        display-height-chars:
          maximum: 2
    then:
      properties:
        enable-gpios:
          maxItems: 1

additionalProperties: false

examples:
  - |
    display {
        compatible = "sunplus,splc780d";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        rw-gpios = <&gpio 16 0>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        hit,bus-readable;
        hit,rom = "european";
        pwms = <&pwm 0 1000000 0>, <&pwm 1 50000 1>;
        pwm-names = "backlight", "contrast";
        power-supply = <&lcd_supply>;
    };
