ruleset "cz-anchors" {
  title     = "Anchor equipment of inland vessels (Czech decree 223/1995, with ES-TRIN)"
  edition   = "2019"
  effective = "2019-06-19"
  extends   = "cz-anchors@2015"
  remove    = ["decree"]
}

# The decree now points to ES-TRIN, and its own 10.01 is about ferries.
source "es-trin" {
  title     = "ES-TRIN, Article 13.01; its text was not available, so the figures are those of the 2015 decree"
  basis     = "secondary"
  renumbers = { "decree 10.01" = "13.01" }
}

source "annex-3" {
  title = "Vyhláška č. 223/1995 Sb., Annex 3, as amended by 136/2019 Sb."
  basis = "text"
}
