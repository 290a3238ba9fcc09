family.theoretical:
  en: First-year prices and theoretical monómicos
  es: Precios del primer año y monómicos teóricos
theoretical.price.capacity:
  en: "The first year's capacity price of {offer} is its bid"
  es: "El precio de potencia de {offer} en el primer año es el ofertado"
theoretical.price.renewable:
  en: "The first year's renewable price of {offer} follows from its bid"
  es: "El precio renovable de {offer} en el primer año resulta de su oferta"
theoretical.price.fuel:
  en: "The first year's non-renewable price of {offer} follows from its bid"
  es: "El precio no renovable de {offer} en el primer año resulta de su oferta"
theoretical.price.repeated:
  en: "{offer} has one kind of energy, and one price in both columns"
  es: "{offer} tiene un solo tipo de energía y un mismo precio en ambas columnas"
theoretical.hours.fuel:
  en: "The non-renewable hours of {offer} follow from the calendar"
  es: "Las horas no renovables de {offer} resultan del calendario"
theoretical.hours.renewable:
  en: "The renewable hours of {offer} follow from the calendar"
  es: "Las horas renovables de {offer} resultan del calendario"
theoretical.monomic:
  en: "The theoretical monómico of {offer} follows from its prices"
  es: "El monómico teórico de {offer} resulta de sus precios"
theoretical.factor:
  en: "The theoretical plant factor of {offer} matches its assigned energy"
  es: "El factor de planta teórico de {offer} concuerda con su energía asignada"
theoretical.no_energy.fuel_price:
  en: "{offer} sells no energy, so it has no non-renewable price"
  es: "{offer} no vende energía, así que no tiene precio no renovable"
theoretical.no_energy.renewable_price:
  en: "{offer} sells no energy, so it has no renewable price"
  es: "{offer} no vende energía, así que no tiene precio renovable"
theoretical.no_energy.monomic:
  en: "{offer} sells no energy, so it has no price per MWh"
  es: "{offer} no vende energía, así que no tiene precio por MWh"
report.table.theoretical_prices:
  en: First-year prices and theoretical monómicos
  es: Precios del primer año y monómicos teóricos
