#version 460
// features: storageBuffer16BitAccess uniformAndStorageBuffer16BitAccess
#extension GL_EXT_shader_16bit_storage : require
layout(binding = 1) uniform Uniforms { float16_t from; };
layout(binding = 0) buffer Storage { float16_t to; };
void main() { to = float16_t(float(from) * 2.0); }
