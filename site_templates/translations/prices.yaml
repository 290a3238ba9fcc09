family.prices: {en: Prices, es: Precios}

prices.energy:
  en: Energy price of offer {offer}, from its bid
  es: Precio de energía de la oferta {offer}, a partir de lo ofertado
prices.capacity:
  en: "Capacity price of offer {offer}: the result and the bid"
  es: "Precio de potencia de la oferta {offer}: el resultado y lo ofertado"
prices.no_bid:
  en: The parts of this offer's bid are not published, or not all are legible.
  es: Los componentes de esta oferta no se publicaron o no todos son legibles.
prices.incomplete:
  en: The formula needs a part of the bid, or more than one parameter, that is not published.
  es: La fórmula necesita un componente de la oferta, o más de un parámetro, que no se publicó.
prices.guessed:
  en: A part of the bid is not in the text as we have it, so agreement proves nothing.
  es: Un componente de la oferta no figura en el texto disponible, así que coincidir no prueba nada.
prices.bid_part: {en: A part of the bid, es: Un componente de la oferta}
prices.several:
  en: The offer has several energy prices, and the printed one must lie between them.
  es: La oferta tiene varios precios de energía, y el impreso debe quedar entre ellos.
prices.share:
  en: Weight of the dearest energy
  es: Peso de la energía más cara
prices.held_against:
  en:
    one: >-
      The fuel's price is not published. Offer {offers} puts it between {low:,.4f} and {high:,.4f},
      and this offer's price is recomputed with that.
    other: >-
      The fuel's price is not published. Offers {offers} together put it between {low:,.4f} and
      {high:,.4f}, and this offer's price is recomputed with that.
  es:
    one: >-
      El precio del combustible no se publicó. La oferta {offers} lo sitúa entre {low:,.4f} y
      {high:,.4f}, y con él se recalcula el precio de esta oferta.
    other: >-
      El precio del combustible no se publicó. Las ofertas {offers} lo sitúan en conjunto entre
      {low:,.4f} y {high:,.4f}, y con él se recalcula el precio de esta oferta.
prices.alone:
  en: >-
    The fuel's price is not published, and no other offer shares it. One unknown can always be
    fitted to one figure, so this only shows the price implied.
  es: >-
    El precio del combustible no se publicó y ninguna otra oferta lo comparte. Una incógnita siempre
    puede ajustarse a una cifra, así que solo se muestra el precio implícito.
prices.no_majority:
  en: >-
    The offers that burn this fuel imply different prices for it, and the record does not show
    which is right.
  es: >-
    Las ofertas que usan este combustible implican precios distintos para él, y el expediente no
    permite saber cuál es el correcto.
prices.no_fuel_price:
  en: No price of the fuel gives the printed figure.
  es: Ningún precio del combustible da la cifra impresa.
prices.one_fuel_price:
  en: Offers {first} and {second} are priced with one fuel price
  es: Las ofertas {first} y {second} se evalúan con un mismo precio del combustible
prices.conflict:
  en: The price of offer {second} is recomputed with the fuel price that offer {first} implies.
  es: El precio de la oferta {second} se recalcula con el precio del combustible que implica la oferta {first}.
prices.delivered:
  en: Cost of the fuel at the plant
  es: Costo del combustible puesto en planta
prices.fuel.bunker: {en: Price of bunker, es: Precio del búnker}
prices.fuel.diesel: {en: Price of diesel, es: Precio del diésel}
prices.fuel.coal: {en: Price of coal, es: Precio del carbón}
prices.fuel.petcoke: {en: Price of petcoke, es: Precio del coque de petróleo}
prices.fuel.gas_brent: {en: Price of Brent, es: Precio del Brent}
prices.fuel.gas_henry_hub: {en: Price of gas at Henry Hub, es: Precio del gas en Henry Hub}

prices.part.title: {en: Energy prices recomputed, es: Precios de energía recalculados}
prices.part.intro:
  en: >-
    A renewable offer's energy price is its bid plus operation and maintenance. That of an offer
    that burns fuel also depends on the fuel's price. Where that was not published, the table shows
    the price that each offer implies; offers that burn the same fuel should imply the same one.
  es: >-
    El precio de energía de una oferta renovable es lo ofertado más operación y mantenimiento. El de
    una oferta que usa combustible depende además del precio de este. Cuando no se publicó, la tabla
    muestra el precio que implica cada oferta; las que usan el mismo combustible deberían implicar
    el mismo.
prices.part.table: {en: Energy price of each offer, es: Precio de energía de cada oferta}
prices.part.offer: {en: Offer, es: Oferta}
prices.part.price: {en: Energy price, es: Precio de energía}
prices.part.unpublished: {en: Unpublished input, es: Dato no publicado}
prices.part.implied: {en: Value implied, es: Valor implícito}
prices.withheld:
  en: The formula lacks a cost or a fuel factor that was not published, and it may explain the difference.
  es: A la fórmula le falta un costo o un factor de combustible que no se publicó, y eso puede explicar la diferencia.
