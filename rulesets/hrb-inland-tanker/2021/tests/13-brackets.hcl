test "the weaker member sizes the bracket" {
  fixture = "sample"
  expect = {
    "brackets[knee].W"             = "572.619 cm3"
    "brackets[knee].t"             = "7.88882 mm"
    "brackets[knee].ta"            = "8.000 mm"
    "brackets[knee].lC"            = "418.228 mm"
    "brackets[knee].unflanged_arm" = "394.441 mm"
    "brackets[knee].bF"            = "59.0873 mm"
  }
}

test "a bracket between a frame and a floor" {
  fixture = "sample"
  set     = { "brackets[knee].joins" = ["floor", "frame"] }
  expect = {
    "brackets[knee].W"             = "59.4086 cm3"
    "brackets[knee].t"             = "3.70686 mm"
    "brackets[knee].ta"            = "4.000 mm"
    "brackets[knee].lC"            = "192.493 mm"
    "brackets[knee].unflanged_arm" = "185.343 mm"
    "brackets[knee].bF"            = "41.9803 mm"
  }
}

test "the material factor thickens a bracket" {
  fixture = "sample"
  set     = { material_factor = 0.78 }
  expect  = { "brackets[knee].t" = "8.56999 mm" }
}

test "a thickness on a half millimetre stays" {
  fixture = "sample"
  set     = { "brackets[knee].joins" = ["floor"], "floors[floor].modulus" = "1000 cm3" }
  expect  = { "brackets[knee].t" = "9.500 mm", "brackets[knee].ta" = "9.500 mm" }
}

test "one just over it is rounded up" {
  fixture = "sample"
  set     = { "brackets[knee].joins" = ["floor"], "floors[floor].modulus" = "1001 cm3" }
  expect  = { "brackets[knee].t" = "9.50317 mm", "brackets[knee].ta" = "10.000 mm" }
}

test "a bracket on a member that is not there" {
  fixture = "sample"
  set     = { "brackets[knee].joins" = ["beam", "carling"] }
  expect  = { "brackets[knee].plating" = "error", verdict = "incomplete" }
}

test "a bracket that joins nothing" {
  fixture = "sample"
  set     = { "brackets[knee].joins" = [] }
  expect  = { "brackets[knee].plating" = "error", verdict = "incomplete" }
}

test "a bracket's thickness at the limit" {
  fixture = "sample"
  set     = { "brackets[knee].thickness" = "8 mm" }
  expect  = { "brackets[knee].plating" = "pass" }
}

test "a bracket's thickness just short" {
  fixture = "sample"
  set     = { "brackets[knee].thickness" = "7.9992 mm" }
  expect  = { "brackets[knee].plating" = "fail", verdict = "non_compliant" }
}

test "a bracket's arm at the limit" {
  fixture = "sample"
  set     = { "brackets[knee].arm" = "418.227899865 mm" }
  expect  = { "brackets[knee].arm_length" = "pass" }
}

test "a bracket's arm just short" {
  fixture = "sample"
  set     = { "brackets[knee].arm" = "418.186 mm" }
  expect  = { "brackets[knee].arm_length" = "fail", verdict = "non_compliant" }
}

test "a bracket's flange at the limit" {
  fixture = "sample"
  set     = { "brackets[knee].flange" = "59.0872833732 mm" }
  expect  = { "brackets[knee].flange_breadth" = "pass" }
}

test "a bracket's flange just short" {
  fixture = "sample"
  set     = { "brackets[knee].flange" = "59.0814 mm" }
  expect  = { "brackets[knee].flange_breadth" = "fail", verdict = "non_compliant" }
}

test "arms of 50 thicknesses, required and built, need no flange" {
  fixture = "sample"
  set = {
    "brackets[knee].joins"  = ["floor"]
    "brackets[knee].flange" = "0 mm"
    "floors[floor].modulus" = "5.28210470978 cm3"
    "brackets[knee].arm"    = "500 mm"
  }
  expect = { "brackets[knee].flange_breadth" = "not_applicable" }
}

test "a longer arm built needs one" {
  fixture = "sample"
  set = {
    "brackets[knee].joins"  = ["floor"]
    "brackets[knee].flange" = "0 mm"
    "floors[floor].modulus" = "5.28210470978 cm3"
    "brackets[knee].arm"    = "501 mm"
  }
  expect = { "brackets[knee].flange_breadth" = "fail" }
}

test "a longer arm required needs one" {
  fixture = "sample"
  set = {
    "brackets[knee].joins"  = ["floor"]
    "brackets[knee].flange" = "0 mm"
    "floors[floor].modulus" = "5.33493 cm3"
    "brackets[knee].arm"    = "500 mm"
  }
  expect = { "brackets[knee].flange_breadth" = "fail" }
}
