unpublished.first_fuel_price:
  en: "Price of {fuel} in the first year"
  es: "Precio del {fuel} en el primer año"
unpublished.mean_fuel_price:
  en: "Mean price of {fuel} over the term"
  es: "Precio promedio del {fuel} en el plazo"
unpublished.from_others:
  en: "{input}, as other offers' figures bound it"
  es: "{input}, según lo acotan las cifras de otras ofertas"
unpublished.computed:
  en: Our result on what we assumed or inferred, which sets no range for any one input
  es: Nuestro resultado con lo supuesto o inferido, que no fija un rango para ningún dato en particular
unpublished.fit.title:
  en: "One set of inputs, fitted to the outcome, agrees with it ({count:,} checks, counted as one)"
  es: "Un conjunto de datos, ajustado al resultado, cuadra con él ({count:,} verificaciones, que cuentan como una)"
unpublished.fit.counted:
  en: >-
    {count:,} consistent checks rest on one set of inputs that we fitted to the outcome. They count
    as one in the case's total, and as one in each family that has any.
  es: >-
    {count:,} verificaciones consistentes se apoyan en un solo conjunto de datos que ajustamos al
    resultado. Cuentan como una en el total del caso, y como una en cada familia que tenga alguna.
unpublished.fuel.bunker: {en: bunker, es: búnker}
unpublished.fuel.diesel: {en: diesel, es: diésel}
unpublished.fuel.coal: {en: coal, es: carbón}
unpublished.fuel.petcoke: {en: petcoke, es: coque de petróleo}
unpublished.fuel.gas_brent: {en: Brent, es: Brent}
unpublished.fuel.gas_henry_hub: {en: Henry Hub gas, es: gas Henry Hub}
