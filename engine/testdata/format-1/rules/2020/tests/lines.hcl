test "one line holds twice the pull" {
  data   = { pull = "10 kN", lines = [{ id = "a", strength = "20 kN" }] }
  expect = { share = "10.00 kN", "lines[a].holds" = "pass", verdict = "compliant" }
}
