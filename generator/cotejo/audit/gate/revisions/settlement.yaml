- checks: settlement.energy_price.*
  change: retired
  why: &no_rule
    en: >-
      They held each contract's price against those of the same plant's other contracts. No text
      says that these must be equal, so a match confirmed nothing and a difference was no defect.
    es: >-
      Cotejaban el precio de cada contrato con los de los demás contratos de la misma central.
      Ningún texto dice que deban ser iguales, así que coincidir no confirmaba nada y diferir no
      era un defecto.
- checks: settlement.capacity_price.*
  change: retired
  why: *no_rule
