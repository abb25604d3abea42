rosterfront_layer(plan rosterfront_search Qt6::Core)
