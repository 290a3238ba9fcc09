family.indicators: {en: Monómicos and averages, es: Monómicos y promedios}

indicators.active_months:
  en: The mean MW of the offers in “{group}” add up to its monthly totals
  es: Las potencias medias de las ofertas de «{group}» suman sus totales mensuales
indicators.months.fits:
  en:
    one: >-
      Each mean is taken over the offer's own months, which are not published. Exactly one
      combination of whole months fits.
    other: >-
      Each mean is taken over the offer's own months, which are not published. {count:,}
      combinations of whole months fit, so this sum alone does not fix them.
  es:
    one: >-
      Cada media se calcula sobre los meses propios de la oferta, que no se publicaron. Cuadra
      exactamente una combinación de meses enteros.
    other: >-
      Cada media se calcula sobre los meses propios de la oferta, que no se publicaron. Cuadran
      {count:,} combinaciones de meses enteros, así que esta suma sola no los determina.
indicators.months.within_limits:
  en:
    one: >-
      Each mean is taken over the offer's own months, which are not published. Of the {sums:,}
      combinations of whole months that give this sum, one also gives each month's total within
      the offers' limits. That a printed minimum holds in each month on offer is our premise.
    other: >-
      Each mean is taken over the offer's own months, which are not published. Of the {sums:,}
      combinations of whole months that give this sum, {count:,} also give each month's total
      within the offers' limits, so the months are not fixed.
  es:
    one: >-
      Cada media se calcula sobre los meses propios de la oferta, que no se publicaron. De las
      {sums:,} combinaciones de meses enteros que dan esta suma, una da también el total de cada mes
      dentro de los límites de las ofertas. Que el mínimo impreso rija en cada mes ofertado es una
      premisa nuestra.
    other: >-
      Cada media se calcula sobre los meses propios de la oferta, que no se publicaron. De las
      {sums:,} combinaciones de meses enteros que dan esta suma, {count:,} dan también el total de
      cada mes dentro de los límites de las ofertas, así que los meses no quedan determinados.
indicators.months.beyond_limits:
  en: >-
    Whole months give this sum, but none gives each month's total within the offers' printed limits.
    Each month's own limits are not published, so this shows no fault.
  es: >-
    Hay meses enteros que dan esta suma, pero no el total de cada mes dentro de los límites impresos
    de las ofertas. Los límites de cada mes no se publicaron, así que esto no muestra ninguna falla.
indicators.months.none:
  en: No combination of whole months fits. The nearest one is shown.
  es: No cuadra ninguna combinación de meses enteros. Se muestra la más cercana.
indicators.months.untried:
  en: Each offer's months are not published, and the combinations are too many to try.
  es: Los meses de cada oferta no se publicaron y las combinaciones son demasiadas para probarlas.
indicators.months_of:
  en: Months behind the mean MW of offer {offer}
  es: Meses de la potencia media de la oferta {offer}
indicators.mean_mw:
  en: Mean MW of offer {offer}, from its MW by month
  es: Potencia media de la oferta {offer}, a partir de su potencia mensual
indicators.offer_monomic:
  en: Resulting monómico of offer {offer}
  es: Monómico resultante de la oferta {offer}
indicators.offer_capacity_price:
  en: Resulting capacity price of offer {offer}
  es: Precio resultante de la potencia de la oferta {offer}
indicators.idle_months:
  en: The mean fits if the offer stood in months in which it got no MW. Its months are not published.
  es: La media cuadra si la oferta rigió en meses en que no recibió potencia. Sus meses no se publicaron.
indicators.energy: {en: "Energy of {offers}", es: "Energía de {offers}"}
indicators.monthly_energy:
  en: Energy of {offers}, added over the months
  es: Energía de {offers}, sumada en los meses
indicators.energy_in: {en: "Energy of {offers} in {when}", es: "Energía de {offers} en {when}"}
indicators.unbounded:
  en: No other printed figure bounds it.
  es: Ninguna otra cifra impresa la acota.
indicators.beyond_its_mw:
  en: >-
    It is beyond what its MW give in every hour. No stated rule keeps its profile within its MW, so
    only the profile could settle it.
  es: >-
    Supera lo que da su potencia en todas las horas. Ninguna regla declarada limita su perfil a su
    potencia, así que solo el perfil permitiría resolverlo.
indicators.bounded.range:
  en: What the other printed figures allow
  es: Lo que permiten las demás cifras impresas
indicators.bounded.least:
  en: The least that the other printed figures allow
  es: Lo mínimo que permiten las demás cifras impresas
indicators.bounded.within:
  en: It lies in the narrow range that the other printed figures leave it.
  es: Está en el rango estrecho que le dejan las demás cifras impresas.
indicators.bounded.wide:
  en: The other printed figures allow it, but leave too much room for that to be evidence.
  es: Las demás cifras impresas la permiten, pero dejan demasiado margen para que eso sea evidencia.
indicators.bounded.beyond:
  en: No MW and no dispatch that fit the other printed figures give it.
  es: No resulta de ninguna potencia ni de ningún despacho que cuadren con las demás cifras impresas.
indicators.bounded.no_award:
  en: No award gives all the other printed figures, so they cannot test this one.
  es: Ninguna adjudicación da todas las demás cifras impresas, así que no sirven para verificar esta.
indicators.bounded.premised:
  en: >-
    It lies in the narrow range that the other printed figures leave it, on our premises, such as
    that no offer delivers more than its MW.
  es: >-
    Está en el rango estrecho que le dejan las demás cifras impresas, con nuestras premisas, como
    la de que ninguna oferta entrega más que su potencia.
indicators.bounded.beyond_premises:
  en: The stated rules allow it. It misses only the range that our own premises leave, which shows no fault.
  es: Las reglas declaradas la permiten. Solo queda fuera del rango que dejan nuestras premisas, lo que no muestra ninguna falla.
indicators.kind.monomic: {en: "Monómico of {offers}", es: "Monómico de {offers}"}
indicators.kind.plant_factor: {en: "Plant factor of {offers}", es: "Factor de planta de {offers}"}
indicators.kind.capacity_price:
  en: Mean capacity price of {offers}
  es: Precio promedio de la potencia de {offers}
indicators.mean_energy_price:
  en: Mean price of the energy assigned
  es: Precio medio de la energía asignada
indicators.mean.energy_price:
  en: Mean energy price of offer {offer}
  es: Precio medio de la energía de la oferta {offer}
indicators.mean.capacity_price:
  en: Mean capacity price of offer {offer}
  es: Precio medio de la potencia de la oferta {offer}
indicators.mean.hours:
  en: Mean hours in a month of offer {offer}
  es: Horas medias por mes de la oferta {offer}
indicators.mw_hours_of:
  en:
    one: MW times hours of offer {offers}
    other: MW times hours of offers {offers}
  es:
    one: Potencia por horas de la oferta {offers}
    other: Potencia por horas de las ofertas {offers}
indicators.unpublished:
  en: The MW, the energy or the prices of some of these offers are not published.
  es: No se publicaron la potencia, la energía o los precios de algunas de estas ofertas.
indicators.fitted:
  en: >-
    The figures by offer behind it are not published. One unknown stands for them, and can be fitted
    to almost any value, so this only shows what the official figure implies.
  es: >-
    Las cifras por oferta en que se basa no se publicaron. Las representa una incógnita que puede
    ajustarse a casi cualquier valor, así que solo se muestra lo que implica la cifra oficial.
indicators.from_base:
  en: It starts from the official {value} and adds the contracts that sell capacity alone.
  es: Parte del valor oficial de {value} y agrega los contratos de solo potencia.

indicators.part.title: {en: Indicators recomputed, es: Indicadores recalculados}
indicators.part.intro:
  en: >-
    A monómico is the whole cost of capacity and energy over the energy bought. A plant factor is
    that energy over what the awarded MW would give in every hour.
  es: >-
    Un monómico es el costo total de la potencia y la energía entre la energía comprada. Un factor
    de planta es esa energía entre la que daría la potencia adjudicada en todas las horas.
indicators.part.table: {en: Indicators of the award, es: Indicadores de la adjudicación}
indicators.part.implied:
  en: What the official figures imply about unpublished ones
  es: Lo que las cifras oficiales implican sobre las no publicadas
indicators.part.input: {en: Unpublished input, es: Dato no publicado}
indicators.part.value: {en: Value implied, es: Valor implícito}
indicators.may_drift:
  en: The case gives no price index or no fuel forecast for the later years, and one may explain the difference.
  es: El caso no da un índice de precios o un pronóstico de combustibles para los años siguientes, y eso puede explicar la diferencia.
