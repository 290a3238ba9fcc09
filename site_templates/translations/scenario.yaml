family.scenario:
  en: Re-solve on declared assumptions
  es: Nuevo cálculo del modelo con supuestos declarados
scenario.run:
  en: Re-solve on declared assumptions
  es: Nuevo cálculo con supuestos declarados
scenario.optimal:
  en: The official award is the cheapest
  es: La adjudicación oficial es la más barata
scenario.optimal.detail:
  en: Optimality cannot be verified without the unpublished inputs. Both costs rest on our assumptions, so a difference between them says nothing against the award.
  es: Sin los datos no publicados no se puede verificar que la adjudicación sea óptima. Ambos costos dependen de nuestros supuestos, así que una diferencia entre ellos no dice nada en contra de la adjudicación.
scenario.optimal.ranges:
  en: Optimality cannot be verified without the unpublished inputs. Among the published bids, the official MW are the cheapest within these ranges, each found with the other inputs as we assume them.
  es: Sin los datos no publicados no se puede verificar que la adjudicación sea óptima. Entre las ofertas publicadas, la potencia oficial es la más barata dentro de estos rangos, obtenidos uno a uno con los demás datos como los suponemos.
scenario.optimal.unsolved:
  en: The tender cannot be solved with the inputs that the case gives. The command “cotejo solve” says what is lacking or in conflict.
  es: La licitación no puede resolverse con los datos del caso. El comando «cotejo solve» indica qué falta o qué se contradice.
scenario.optimal.no_mw:
  en: Some winner's bid or MW were not published, so the official award cannot be priced.
  es: No se publicó la oferta o la potencia de algún ganador, por lo que no puede calcularse el costo de la adjudicación oficial.
scenario.mw:
  en: The re-solve gives each offer its official MW
  es: El nuevo cálculo da a cada oferta su potencia oficial
scenario.mw.same:
  en: "Every offer gets its official MW in every year; one of {year} is shown. The inputs were chosen with the award in view, so this is no proof."
  es: "Cada oferta recibe su potencia oficial en todos los años; se muestra una de {year}. Los datos se eligieron conociendo la adjudicación, así que esto no es una prueba."
scenario.mw.differ:
  en: "The largest difference is in {year}. It measures our assumptions, not the award."
  es: "La mayor diferencia se da en {year}. Mide nuestros supuestos, no la adjudicación."
scenario.energy:
  en: "The energy of {offer}, re-solved"
  es: "Energía de {offer}, al volver a resolver"
scenario.monomic:
  en: "The monómico of {offer}, re-solved"
  es: "Monómico de {offer}, al volver a resolver"
scenario.fitted:
  en: The result depends on inputs that we assumed or fitted, so it only shows how near they come.
  es: El resultado depende de datos que supusimos o ajustamos, así que solo muestra cuánto se acercan.
scenario.dispatch:
  en: "The energy of {offer} is possible under some must-take profile"
  es: "La energía de {offer} es posible con algún perfil de compra obligada"
scenario.dispatch.detail:
  en: We dispatch the official MW in order of price, with the must-take contracts at nothing and at their full MW. The official energies fit between the two only if the virtual offer's energy price lies in the range shown.
  es: Despachamos la potencia oficial por orden de precio, con los contratos de compra obligada en cero y a plena potencia. Las energías oficiales solo caben entre ambos resultados si el precio de la energía virtual está en el rango indicado.
scenario.result.official_mw: {en: Official MW, es: Potencia oficial}
scenario.result.mw: {en: Re-solved MW, es: Potencia recalculada}
scenario.result.energy: {en: Re-solved energy, es: Energía recalculada}
scenario.result.monomic: {en: Re-solved monómico, es: Monómico recalculado}
scenario.result.bounds:
  en: Energy under any must-take profile
  es: Energía con cualquier perfil de compra obligada
scenario.input.capacity_price:
  en: "{offer}: price of capacity"
  es: "{offer}: precio de la potencia"
scenario.input.energy_price:
  en: "{offer}: price of energy"
  es: "{offer}: precio de la energía"
scenario.input.index_growth:
  en: Yearly growth of the price index
  es: Crecimiento anual del índice de precios

scenario.part.caution:
  en: The published record cannot answer this. We solved the tender again with assumptions in place of what was not published. The result shows what those assumptions imply; it neither proves nor disproves that the award was optimal.
  es: Lo publicado no permite responder. Volvimos a resolver la licitación con supuestos en lugar de lo que no se publicó. El resultado muestra lo que implican esos supuestos; no prueba ni refuta que la adjudicación fuera óptima.
scenario.part.same:
  en: "The re-solve gives every offer its official MW in every year. We chose its inputs with the award in view."
  es: "El nuevo cálculo da a cada oferta su potencia oficial en todos los años. Elegimos sus datos conociendo la adjudicación."
scenario.part.differ:
  en: "The re-solve gives the official MW in {same} of {count} yearly awards."
  es: "El nuevo cálculo da la potencia oficial en {same} de {count} adjudicaciones anuales."
scenario.part.extra:
  en: "Under our assumptions the official MW cost {share} more. Other capacity prices or minimum MW, neither of them tested here, could account for that."
  es: "Con nuestros supuestos, la potencia oficial cuesta {share} más. Otros precios de potencia u otras potencias mínimas, que aquí no se prueban, podrían explicarlo."
scenario.part.infeasible:
  en: The official MW do not fit our assumptions, so some of those must be wrong.
  es: La potencia oficial no cabe en nuestros supuestos, así que alguno de ellos debe de ser erróneo.
scenario.part.slot:
  en: "The official energies narrow one input without any guess at a profile. If offers were dispatched in order of price, the virtual offer's energy price was {range}."
  es: "Las energías oficiales acotan un dato sin necesidad de suponer un perfil. Si las ofertas se despacharon por orden de precio, el de la energía virtual estuvo en este rango: {range}."
scenario.part.ranges:
  en: Where the official MW are the cheapest
  es: Dónde resulta más barata la potencia oficial
scenario.part.ranges.source:
  en: "Each input moves alone, from zero to {reach} times our value, and the others stay as we assume them. Only published bids compete."
  es: "Cada dato varía por separado, desde cero hasta {reach} veces nuestro valor, y los demás quedan como los suponemos. Solo compiten las ofertas publicadas."
scenario.part.assumptions: {en: "What we assumed:", es: "Lo que supusimos:"}
scenario.head.input: {en: Unpublished input, es: Dato no publicado}
scenario.head.assumed: {en: Our value, es: Nuestro valor}
scenario.head.range: {en: Range, es: Rango}
scenario.head.unit: {en: Unit, es: Unidad}
