rosterfront_layer(model)
target_include_directories(rosterfront_model PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>)
