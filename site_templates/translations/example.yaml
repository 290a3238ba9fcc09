example.summary:
  en: >-
    A synthetic tender that shows what Cotejo does with complete data. Its rules, fuel prices and
    demand are those of {rules}. Its companies, offers, bids, quotas, virtual offer, auction and
    contracts are invented, and say nothing about any real company (offers: {offers}; years:
    {years}; seed: {seed}).
  es: >-
    Una licitación sintética que muestra lo que Cotejo hace con datos completos. Sus reglas,
    precios de combustible y demanda son los de {rules}. Sus empresas, ofertas, precios, cuotas,
    oferente virtual, subasta y contratos son inventados y no dicen nada de ninguna empresa real
    (ofertas: {offers}; años: {years}; semilla: {seed}).
example.virtual:
  en: Virtual offer
  es: Oferente virtual
example.renewable_quota:
  en: Least capacity from new renewable plants
  es: Cuota mínima de plantas renovables nuevas
example.non_renewable_quota:
  en: Most capacity from new plants that burn fuel
  es: Cuota máxima de plantas no renovables nuevas
