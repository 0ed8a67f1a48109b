test "height of the inner side: 0.7 m is covered" {
  fixture = "sample"
  set = {
    "plates[inner-side].z" = "0.7 m"
  }
  expect = {
    "plates[inner-side].lowest_point" = "pass"
  }
}

test "height of the inner side: 0.701 m is not" {
  fixture = "sample"
  set = {
    "plates[inner-side].z" = "0.701 m"
  }
  expect = {
    "plates[inner-side].lowest_point" = "fail"
    verdict                           = "incomplete"
  }
}

test "height of a cambered deck: 4.35 m is covered" {
  fixture = "sample"
  set = {
    "plates[deck].line.z1" = "4.35 m"
    "plates[deck].line.z2" = "4.3 m"
    "plates[deck].z"       = "4.35 m"
  }
  expect = {
    "plates[deck].lowest_point" = "pass"
  }
}

test "height of a cambered deck: 4.351 m is not" {
  fixture = "sample"
  set = {
    "plates[deck].line.z1" = "4.35 m"
    "plates[deck].line.z2" = "4.3 m"
    "plates[deck].z"       = "4.351 m"
  }
  expect = {
    "plates[deck].lowest_point" = "fail"
    verdict                     = "incomplete"
  }
}

test "panel breadth at a spacing of 0.6 m: 0.66 m is covered" {
  fixture = "sample"
  set = {
    "plates[side].panel_breadth" = "0.66 m"
  }
  expect = {
    "plates[side].panel_agrees" = "pass"
  }
}

test "panel breadth at a spacing of 0.6 m: 0.661 m is not" {
  fixture = "sample"
  set = {
    "plates[side].panel_breadth" = "0.661 m"
  }
  expect = {
    "plates[side].panel_agrees" = "fail"
    verdict                     = "incomplete"
  }
}

test "close deck longitudinals: 0.5 m is covered" {
  fixture = "sample"
  set = {
    "longitudinals[deck].spacing" = "0.5 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "pass"
  }
}

test "close deck longitudinals: 0.499 m is not" {
  fixture = "sample"
  set = {
    "longitudinals[deck].spacing" = "0.499 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "fail"
    verdict                       = "incomplete"
  }
}

test "wide deck longitudinals: 0.55 m is covered" {
  fixture = "sample"
  set = {
    "longitudinals[deck].spacing" = "0.55 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "pass"
  }
}

test "wide deck longitudinals: 0.551 m is not" {
  fixture = "sample"
  set = {
    "longitudinals[deck].spacing" = "0.551 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "fail"
    verdict                       = "incomplete"
  }
}

test "frames between web frames: 0.6 m is covered" {
  fixture = "sample"
  set = {
    "frames[frame].spacing" = "0.6 m"
  }
  expect = {
    "plates[side].spacing_agrees" = "pass"
  }
}

test "frames between web frames: 0.599 m is not" {
  fixture = "sample"
  set = {
    "frames[frame].spacing" = "0.599 m"
  }
  expect = {
    "plates[side].spacing_agrees" = "fail"
    verdict                       = "incomplete"
  }
}

test "a transversely framed deck: 0.5 m is covered" {
  fixture = "sample"
  set = {
    "plates[deck].framing" = "transverse"
    "beams[beam].spacing"  = "0.5 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "pass"
  }
}

test "a transversely framed deck: 1.8 m is not" {
  fixture = "sample"
  set = {
    "plates[deck].framing" = "transverse"
    "beams[beam].spacing"  = "1.8 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "fail"
    verdict                       = "incomplete"
  }
}

test "a transversely framed inner bottom: 0.48 m is covered" {
  fixture = "sample"
  set = {
    "plates[inner-bottom].framing" = "transverse"
    "floors[floor].spacing"        = "0.48 m"
  }
  expect = {
    "plates[inner-bottom].spacing_agrees" = "pass"
  }
}

test "a transversely framed inner bottom: 1.8 m is not" {
  fixture = "sample"
  set = {
    "plates[inner-bottom].framing" = "transverse"
    "floors[floor].spacing"        = "1.8 m"
  }
  expect = {
    "plates[inner-bottom].spacing_agrees" = "fail"
    verdict                               = "incomplete"
  }
}

test "span of a longitudinal: 1.8 m is covered" {
  fixture = "sample"
  set = {
    "longitudinals[deck].span" = "1.8 m"
  }
  expect = {
    "longitudinals[deck].span_agrees" = "pass"
  }
}

test "span of a longitudinal: 1.799 m is not" {
  fixture = "sample"
  set = {
    "longitudinals[deck].span" = "1.799 m"
  }
  expect = {
    "longitudinals[deck].span_agrees" = "fail"
    verdict                           = "incomplete"
  }
}

test "a longitudinal on a transversely framed plate has its own span" {
  fixture = "sample"
  set = {
    "plates[deck].framing" = "transverse"
  }
  expect = {
    "longitudinals[deck].span_agrees" = "not_applicable"
  }
}

test "double side on a span of 4.8 m: 2.399 m is covered" {
  fixture = "sample"
  set = {
    "floors[floor].double_side" = "2.399 m"
  }
  expect = {
    "floors[floor].double_side_fits" = "pass"
  }
}

test "double side on a span of 4.8 m: 2.4 m is not" {
  fixture = "sample"
  set = {
    "floors[floor].double_side" = "2.4 m"
  }
  expect = {
    "floors[floor].double_side_fits" = "fail"
    verdict                          = "incomplete"
  }
}
