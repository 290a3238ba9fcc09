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
indicators.months.none:
  en: No combination of whole months fits. The nearest one is shown.
  es: No cuadra ninguna combinación de meses enteros. Se muestra la más cercana.
indicators.months.untried:
  en: Each offer's months are not published, and the combinations are too many to try.
  es: Los meses de cada oferta no se publicaron y las combinaciones son demasiadas para probarlas.
indicators.months_of:
  en: Months in which offer {offer} supplies
  es: Meses en que suministra la oferta {offer}
indicators.mean_mw:
  en: Mean MW of offer {offer}, from its MW by month
  es: Potencia media de la oferta {offer}, a partir de su potencia mensual
indicators.offer_monomic:
  en: Resulting monómico of offer {offer}
  es: Monómico resultante de la oferta {offer}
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
