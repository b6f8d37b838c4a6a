#version 460
// features: shaderInt64 maintenance9
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
layout(binding = 0) buffer Storage { uint64_t n; };
void main() { n = bitCount(n); }
