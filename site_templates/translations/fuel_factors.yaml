fuel_factors.title:
  en: Fuel prices under two readings of the yearly factors
  es: Los precios de los combustibles con dos lecturas de los factores anuales
fuel_factors.about:
  en: >-
    Read as a level, a year's factor multiplies the fuel's base price. Read as a yearly change,
    it multiplies the price of the year before, so the factors accumulate.
  es: >-
    Leído como nivel, el factor de un año multiplica el precio base del combustible. Leído como
    variación anual, multiplica el precio del año anterior, de modo que los factores se acumulan.
fuel_factors.used.level:
  en: This case uses levels. The other reading gets no verdict.
  es: Este caso usa niveles. La otra lectura no recibe ningún veredicto.
fuel_factors.used.chained:
  en: This case uses yearly changes. The other reading gets no verdict.
  es: Este caso usa variaciones anuales. La otra lectura no recibe ningún veredicto.
fuel_factors.level: {en: As levels, es: Como niveles}
fuel_factors.chained: {en: As yearly changes, es: Como variaciones anuales}
fuel_factors.difference: {en: Difference, es: Diferencia}
fuel_factors.means:
  en: Mean fuel price over the period of supply
  es: Precio medio del combustible en el período de suministro
fuel_factors.ours:
  en: Our calculation, from the case's base prices and yearly factors.
  es: Cálculo nuestro, con los precios base y los factores anuales del caso.
fuel_factors.year: {en: Seasonal year, es: Año estacional}
fuel_factors.fuel: {en: Fuel, es: Combustible}
