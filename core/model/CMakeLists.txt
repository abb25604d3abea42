rosterfront_layer(model)
target_include_directories(rosterfront_model PUBLIC ${PROJECT_SOURCE_DIR}/core)
