# Annex 3, item 2: vessels that trade only in Czech zones 3 and 4.

value "zone_share" {
  title   = "Share of the mass for the trading area"
  cite    = "annex-3 item 2"
  note    = "The chains follow the reduced mass, since paragraph 11 sizes them on the mass required."
  formula = "czech_zone_3_4_only ? 2 / 3 : 1"
}

value "carried_share" {
  title   = "Share of P that the vessel must carry"
  cite    = "annex-3 item 2"
  note    = "Both allowances are two thirds of the formula's P, so they do not multiply."
  when    = "needs_bow_anchors"
  formula = "on_short_stretches ? 2 / 3 : zone_share"
}

value "stern_required" {
  title   = "Total mass required of ordinary stern anchors"
  cite    = "annex-3 item 2"
  note    = "Paragraphs 3 and 4 follow the reduction likewise."
  when    = "needs_stern_anchors"
  unit    = "kg"
  formula = "zone_share * max(own_stern_mass ?? 0, convoy_stern_mass ?? 0)"
}
