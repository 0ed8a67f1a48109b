fixture "measured" {
  fixture = "points"
  data = {
    measurements = [
      { id = "a", direction = "SW", zone = "outer", pressure = "26.7 kPa" },
      { id = "b", direction = "SW", zone = "inner", pressure = "22.3 kPa" },
      { id = "c", direction = "SSE", zone = "inner", pressure = "15 kPa" },
    ]
  }
}

test "errors of linear theory, by direction" {
  fixture = "measured"
  set = {
    points         = null
    model_celerity = null
  }
  expect = {
    methods                                          = 3
    greatest_measured                                = "26.7000 kPa"
    kaplan_relative_error                            = "22.6346 %"
    "directions[SW].methods[kaplan].mean_error"      = "-6.98794 kPa"
    "directions[SW].methods[kaplan].relative_error"  = "-28.5222 %"
    "directions[SW].methods[kaplan].rms_error"       = "7.32607 kPa"
    "directions[SW].methods[meng].mean_error"        = "-3.23576 kPa"
    "directions[SW].methods[meng].relative_error"    = "-13.2072 %"
    "directions[SW].methods[meng].rms_error"         = "3.91282 kPa"
    "directions[SW].methods[cuomo].mean_error"       = "-3.95567 kPa"
    "directions[SW].methods[cuomo].relative_error"   = "-16.1456 %"
    "directions[SW].methods[cuomo].rms_error"        = "4.02456 kPa"
    "directions[SSE].methods[kaplan].mean_error"     = "2.51206 kPa"
    "directions[SSE].methods[kaplan].relative_error" = "16.7471 %"
    "directions[SSE].methods[kaplan].rms_error"      = "2.51206 kPa"
    verdict                                          = "compliant"
  }
}

test "errors of the wave model" {
  fixture = "measured"
  expect = {
    methods                                               = 5
    "directions[SW].methods[model_kaplan].mean_error"     = "-7.54133 kPa"
    "directions[SW].methods[model_kaplan].relative_error" = "-30.7810 %"
    "directions[SW].methods[model_kaplan].rms_error"      = "8.01760 kPa"
    "directions[SW].methods[model_meng].mean_error"       = "-7.75594 kPa"
    "directions[SW].methods[model_meng].relative_error"   = "-31.6569 %"
    "directions[SW].methods[model_meng].rms_error"        = "15.0514 kPa"
  }
}

test "a gauge without a point has no model error" {
  fixture = "measured"
  set = {
    "measurements[c].id" = "d"
  }
  expect = {
    "directions[SSE].methods[model_kaplan].mean_error" = "not_applicable"
  }
}

test "a slab designed for exactly the measured pressure passes" {
  fixture = "pier"
  set = {
    measurements = [
      { id = "a", direction = "SW", zone = "outer", pressure = "30 kPa" },
    ]
  }
  expect = {
    has_measurements = "pass"
    measured_uplift  = "pass"
    verdict          = "compliant"
  }
}

test "a measurement above it fails the slab, whatever the methods give" {
  fixture = "pier"
  set = {
    measurements = [
      { id = "a", direction = "SW", zone = "outer", pressure = "30.001 kPa" },
    ]
  }
  expect = {
    uplift          = "pass"
    measured_uplift = "fail"
    verdict         = "non_compliant"
  }
}

test "an empty table of measurements" {
  fixture = "pier"
  set = {
    measurements = []
  }
  expect = {
    has_measurements = "fail"
    verdict          = "incomplete"
  }
}
