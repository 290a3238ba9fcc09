- checks: indicators.active_months.*
  change: corrected
  was: [unverifiable, consistent, discrepancy]
  now: [consistent, unverifiable]
  why:
    en: The offers' limits and each month's total now count, and a month with no MW may have been on offer.
    es: Ahora cuentan los límites de las ofertas y el total de cada mes, y un mes sin potencia pudo estar ofertado.
- checks: indicators.mean_mw.*
  change: corrected
  was: [discrepancy]
  now: [unverifiable]
  why:
    en: A month with no MW may have been on offer, and then counts towards the mean.
    es: Un mes sin potencia pudo estar ofertado, y entonces cuenta para la media.
- checks: indicators.monomic.*
  change: corrected
  was: [unverifiable]
  now: [consistent, discrepancy]
  why: &bounded
    en: It is now held against the range that the other printed figures leave it.
    es: Ahora se coteja con el rango que le dejan las demás cifras impresas.
- checks: indicators.offer_monomic.*
  change: corrected
  was: [unverifiable]
  now: [consistent, discrepancy]
  why: *bounded
- checks: indicators.plant_factor.*
  change: corrected
  was: [unverifiable]
  now: [consistent, discrepancy]
  why: *bounded
- checks: indicators.capacity_price.*
  change: corrected
  was: [unverifiable]
  now: [consistent, discrepancy]
  why: *bounded
