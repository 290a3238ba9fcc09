# Words that every part of the report shares.
report.any: {en: any value, es: cualquier valor}
report.span: {en: "{low} to {high}", es: "{low} a {high}"}
report.month: {en: "{when:mon}", es: "{when:mon}"}

unit.month: {en: month, es: mes}
unit.months: {en: months, es: meses}
unit.day: {en: day, es: día}
unit.days: {en: days, es: días}
unit.year: {en: year, es: año}
unit.years: {en: years, es: años}
unit.hour: {en: hour, es: hora}
unit.hours: {en: hours, es: horas}
unit.barrel: {en: barrel, es: barril}
unit.barrels: {en: barrels, es: barriles}
unit.tonne: {en: tonne, es: tonelada}
unit.offers: {en: offers, es: ofertas}
unit.plants: {en: plants, es: plantas}
unit.contracts: {en: contracts, es: contratos}
unit.rounds: {en: rounds, es: rondas}

verdict.reproduced: {en: Reproduced, es: Reproducido}
verdict.consistent: {en: Consistent, es: Consistente}
verdict.discrepancy: {en: Discrepancy, es: Discrepancia}
verdict.unverifiable: {en: Unverifiable, es: No verificable}
verdict.reproduced.meaning:
  en: Recomputed from published figures alone, and it agrees.
  es: Se recalculó solo con cifras publicadas, y coincide.
verdict.consistent.meaning:
  en: Needs unpublished data. It could have failed, and did not.
  es: Requiere datos no publicados. Pudo haber fallado y no falló.
verdict.discrepancy.meaning:
  en: The figures disagree by more than rounding explains.
  es: Las cifras difieren más de lo que explica el redondeo.
verdict.unverifiable.meaning:
  en: The published record is not enough to test it.
  es: Lo publicado no alcanza para comprobarlo.

origin.printed: {en: printed, es: impreso}
origin.corrected: {en: corrected, es: corregido}
origin.inferred: {en: inferred, es: inferido}
origin.assumed: {en: assumed, es: supuesto}
