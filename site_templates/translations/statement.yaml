statement.inferred:
  en: "Inferred: {reason}"
  es: "Inferido: {reason}"
statement.assumed:
  en: "Assumed: {reason}"
  es: "Supuesto: {reason}"
statement.given:
  en: "This run takes {ref} as {value}."
  es: "Este cálculo toma {ref} como {value}."
statement.no_bid:
  en:
    one: "Offer {offers} has no final bid in the record and is left out."
    other: "Offers {offers} have no final bid in the record and are left out."
  es:
    one: "La oferta {offers} no tiene precio final en el expediente y queda fuera."
    other: "Las ofertas {offers} no tienen precio final en el expediente y quedan fuera."
statement.nominal:
  en:
    one: "The monthly availability or hourly profile of offer {offers} was not published; its nominal MW stand in for it."
    other: "The monthly availability or hourly profiles of offers {offers} were not published; their nominal MW stand in for them."
  es:
    one: "No se publicó la disponibilidad mensual o el perfil horario de la oferta {offers}; en su lugar se usa su potencia nominal."
    other: "No se publicó la disponibilidad mensual o el perfil horario de las ofertas {offers}; en su lugar se usa su potencia nominal."
statement.flat:
  en:
    one: "The record has no hourly profile for offer {offers}, so it is taken to deliver its MW in every hour."
    other: "The record has no hourly profile for offers {offers}, so they are taken to deliver their MW in every hour."
  es:
    one: "No consta el perfil horario de la oferta {offers}, así que se supone que entrega su potencia en todas las horas."
    other: "No consta el perfil horario de las ofertas {offers}, así que se supone que entregan su potencia en todas las horas."
statement.no_contract:
  en:
    one: "The type of contract of offer {offers} is not stated; it is taken as a purchase option (OC)."
    other: "The type of contract of offers {offers} is not stated; they are taken as purchase options (OC)."
  es:
    one: "No consta el tipo de contrato de la oferta {offers}; se toma como opción de compra (OC)."
    other: "No consta el tipo de contrato de las ofertas {offers}; se toman como opciones de compra (OC)."
statement.no_minimum:
  en:
    one: "The record has no minimum MW for offer {offers}, so it is taken as all or nothing."
    other: "The record has no minimum MW for offers {offers}, so they are taken as all or nothing."
  es:
    one: "No consta la potencia mínima de la oferta {offers}, así que se toma como todo o nada."
    other: "No consta la potencia mínima de las ofertas {offers}, así que se toman como todo o nada."
